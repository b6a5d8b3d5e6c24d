package io.locksim.testing;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Gives each JUnit 5 or 6 test a private database. A test, and its {@code @BeforeEach} and
 * {@code @AfterEach} methods, may take it as a {@link TestDatabase}, a {@link
 * javax.sql.DataSource}, a {@link java.sql.Connection} or a {@code String} marked {@link JdbcUrl}.
 *
 * <p>The schema is built once in a JVM, and each test starts from a copy, so tests may run in
 * parallel. A test that leaves a transaction open fails. On a method or a nested class, this
 * annotation takes the place of the outer one.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(LocksimExtension.class)
public @interface LocksimTest {
  /** SQL scripts, run in order. Each is looked for on the class path, and then as a file. */
  String[] scripts() default {};

  /** Callbacks, run in order after the scripts. */
  Class<? extends SchemaBuilder>[] builders() default {};

  /** URL options, such as {@code compat=5.7&sessionVariables=autocommit=0}. */
  String options() default "";
}
