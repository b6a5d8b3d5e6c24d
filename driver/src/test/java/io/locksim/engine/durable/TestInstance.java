package io.locksim.engine.durable;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.dump.Dump;
import io.locksim.engine.Client;
import io.locksim.engine.Instance;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.lock.Compat;
import io.locksim.engine.lock.DeadlockPolicy;
import io.locksim.engine.model.Show;
import io.locksim.engine.model.TableName;
import io.locksim.engine.schema.DatabaseDef;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.Settings;
import io.locksim.engine.value.Collation;
import io.locksim.engine.wait.ThreadScheduler;
import io.locksim.script.Script;
import io.locksim.sql.FrontEnd;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** An instance with one connection, whose background work waits until the test runs it. */
final class TestInstance implements AutoCloseable {
  static final long NO_CHECKPOINTS = Long.MAX_VALUE / 2;

  private static final Settings SETTINGS =
      new Settings(
          Compat.MYSQL_8_0, DeadlockPolicy.DETECT, 4, new ThreadScheduler(), FrontEnd.INSTANCE);

  final Instance instance;
  private final Queue<Runnable> background;
  private final Client client;

  private TestInstance(Instance instance, Queue<Runnable> background) {
    this.instance = instance;
    this.background = background;
    client = connect();
  }

  static TestInstance inMemory() {
    return new TestInstance(Instance.inMemory(SETTINGS, "db"), new ArrayDeque<>());
  }

  static TestInstance open(Folder folder) {
    return open(folder, NO_CHECKPOINTS);
  }

  static TestInstance open(Folder folder, long leastLogBytes) {
    Queue<Runnable> background = new ConcurrentLinkedQueue<>();
    DurableStore store =
        DurableStore.open(
            folder, SETTINGS, new DurableStore.Pace(leastLogBytes, 0, background::add));
    if (store.isNew()) {
      store
          .server()
          .changeCatalog(catalog -> catalog.with(new DatabaseDef("db", Collation.DEFAULT)));
      store.establish();
    }
    return new TestInstance(new Instance(store.server()), background);
  }

  Client connect() {
    Client another = instance.connect();
    another.session().useDatabase("db");
    return another;
  }

  static Result run(Client client, String sql) {
    return client.execute(
        FrontEnd.INSTANCE.parseLifting(sql, client.session().sqlModes()).request(), 0);
  }

  /** Runs statements that have "; " between them. */
  void run(String statements) {
    for (String sql : statements.split("; ", -1)) run(client, sql);
  }

  void runScript(String name) {
    Script.load("classpath:storage/" + name).run(client);
  }

  /** The first value of each row. */
  List<String> values(String sql) {
    return ((Result.Rows) run(client, sql))
        .rows().stream().map(row -> String.valueOf(row[0])).toList();
  }

  void doBackgroundWork() {
    for (int waiting = background.size(); waiting > 0; waiting--) background.remove().run();
  }

  String dump() {
    StringBuilder text = new StringBuilder();
    try {
      Dump.ofInstance(instance, text);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  void assertIndexesAgreeWithRows() {
    for (Table table : instance.server().catalog().tables()) {
      Show check =
          new Show.Maintenance(
              Show.Operation.CHECK,
              List.of(new TableName(table.definition().schema(), table.name())));
      for (@Nullable Object[] row : ((Result.Rows) client.execute(Request.of(check, ""), 0)).rows())
        assertThat(row[2]).as(Arrays.toString(row)).isIn("status", "note");
    }
  }

  @Override
  public void close() {
    instance.shutDown();
  }
}
