package io.locksim.testing;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javax.sql.DataSource;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * What {@link LocksimTest} does. Thread-safe: all that belongs to a test is in that test's store.
 */
final class LocksimExtension implements ParameterResolver, AfterEachCallback {
  private static final ExtensionContext.Namespace NAMESPACE =
      ExtensionContext.Namespace.create(LocksimExtension.class);

  /** Annotations are equal if their elements are, so classes with one schema share its template. */
  private static final Map<LocksimTest, FutureTask<TestDatabase>> TEMPLATES =
      new ConcurrentHashMap<>();

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    return type == TestDatabase.class
        || type == DataSource.class
        || type == Connection.class
        || (type == String.class && parameter.isAnnotated(JdbcUrl.class));
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    if (context.getTestMethod().isEmpty())
      throw new ParameterResolutionException(
          "Each test has its own database, so take it in a @Test, @BeforeEach or @AfterEach method");
    ExtensionContext.Store store = context.getStore(NAMESPACE);
    TestDatabase database = store.get(TestDatabase.class, TestDatabase.class);
    if (database == null) {
      database = templateOf(annotationOf(context)).copy();
      store.put(TestDatabase.class, database);
    }
    Class<?> type = parameter.getParameter().getType();
    if (type == TestDatabase.class) return database;
    if (type == DataSource.class) return database.dataSource();
    if (type == String.class) return database.url();
    try {
      return database.dataSource().getConnection();
    } catch (SQLException failure) {
      throw new ParameterResolutionException(
          "Cannot connect to the test's database: " + failure.getMessage(), failure);
    }
  }

  @Override
  public void afterEach(ExtensionContext context) {
    TestDatabase database =
        context.getStore(NAMESPACE).remove(TestDatabase.class, TestDatabase.class);
    if (database == null) return;
    if (context.getExecutionException().isPresent()) {
      database.discard(); // whatever the test left open is a consequence of its failure
    } else {
      database.close();
    }
  }

  private static LocksimTest annotationOf(ExtensionContext context) {
    return AnnotationSupport.findAnnotation(context.getElement(), LocksimTest.class)
        .orElseGet(() -> annotationOf(context.getParent().orElseThrow()));
  }

  private static TestDatabase templateOf(LocksimTest annotation) {
    FutureTask<TestDatabase> template =
        TEMPLATES.computeIfAbsent(annotation, key -> new FutureTask<>(() -> build(key)));
    template.run(); // does nothing but for the first caller
    try {
      return template.get();
    } catch (ExecutionException failure) {
      throw new ParameterResolutionException(
          "Cannot build the test's schema: " + requireNonNull(failure.getCause()).getMessage(),
          failure.getCause());
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new ParameterResolutionException(
          "Interrupted while the test's schema was being built", interruption);
    }
  }

  private static TestDatabase build(LocksimTest annotation) throws Exception {
    TestDatabase template = TestDatabase.create(annotation.options());
    try {
      for (String script : annotation.scripts()) template.runScript(script);
      for (Class<? extends SchemaBuilder> builder : annotation.builders()) {
        Constructor<? extends SchemaBuilder> constructor = builder.getDeclaredConstructor();
        constructor.setAccessible(true);
        constructor.newInstance().build(template.dataSource());
      }
      template.requireNoOpenTransaction();
      return template;
    } catch (Exception | AssertionError failure) {
      template.discard();
      throw failure;
    }
  }
}
