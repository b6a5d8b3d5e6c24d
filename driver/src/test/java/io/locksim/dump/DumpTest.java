package io.locksim.dump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.locksim.engine.Client;
import io.locksim.engine.Instance;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.session.Result;
import io.locksim.engine.value.SqlModes;
import io.locksim.instance.Url;
import io.locksim.script.Script;
import io.locksim.sql.FrontEnd;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class DumpTest {
  private final Client source = newInstance();

  @Test
  void everyTypeAndDefinitionLoadsBackTheSame() throws IOException {
    Script.load("classpath:storage/every-type.sql").run(source);
    Client copy = newInstance();
    run(copy, dump(source));
    assertThat(withoutWhatIsImplied(dump(copy))).isEqualTo(withoutWhatIsImplied(dump(source)));
    for (Table table : source.session().catalog().tables())
      assertThat(rows(copy, "SELECT * FROM kinds." + table.name()))
          .as(table.name())
          .isDeepEqualTo(rows(source, "SELECT * FROM kinds." + table.name()));
  }

  @Test
  void oneDatabaseLoadsUnderAnotherName() throws IOException {
    run(
        source,
        "CREATE TABLE t (a INT); INSERT INTO t VALUES (1); CREATE VIEW v AS SELECT a FROM t; CREATE DATABASE other");
    StringBuilder script = new StringBuilder();
    Dump.ofDatabase(source.instance(), "db", script);
    run(source, "DROP DATABASE db; USE other;\n" + script);
    assertThat(rows(source, "SELECT a FROM other.v")).isDeepEqualTo(new Object[][] {{1L}});
    assertThatThrownBy(() -> Dump.ofDatabase(source.instance(), "db", script))
        .hasMessage("Unknown database 'db'");
  }

  @Test
  void writesAndDdlNeitherWaitForItNorShowInIt() throws IOException {
    run(
        source,
        "CREATE TABLE a (n INT); CREATE TABLE b (n INT); CREATE TABLE c (n INT); INSERT INTO a VALUES (1); INSERT INTO b VALUES (1); INSERT INTO c VALUES (1)");
    String before = dump(source);
    run(source, "BEGIN; INSERT INTO a VALUES (2)");
    StringWriter meddling =
        new StringWriter() {
          @Override
          public StringWriter append(CharSequence text) {
            if (getBuffer().isEmpty())
              run(source, "COMMIT; UPDATE b SET n = 3; ALTER TABLE b ADD m INT; DROP TABLE c");
            return super.append(text);
          }
        };
    Dump.ofInstance(source.instance(), meddling);
    assertThat(meddling).hasToString(before);
    assertThat(dump(source)).isNotEqualTo(before);
  }

  @Test
  void aBrokenViewIsKeptAsAComment() throws IOException {
    run(source, "CREATE TABLE t (a INT); CREATE VIEW v AS SELECT a FROM t; DROP TABLE t");
    assertThat(dump(source)).containsPattern("-- CREATE .* VIEW `v` AS SELECT a FROM t");
    run(newInstance(), dump(source));
  }

  /** As in MySQL, a definition may come back saying these where it had left them unsaid. */
  private static String withoutWhatIsImplied(String script) {
    return script.replace(" CHARACTER SET utf8mb4", "").replace(" DEFAULT NULL", "");
  }

  private static Client newInstance() {
    Client client = Instance.inMemory(Url.inMemory("db").settings(), "db").connect();
    client.session().useDatabase("db");
    return client;
  }

  private static String dump(Client client) throws IOException {
    StringBuilder script = new StringBuilder();
    Dump.ofInstance(client.instance(), script);
    return script.toString();
  }

  private static void run(Client client, String script) {
    Script.of("script", script.getBytes(StandardCharsets.UTF_8)).run(client);
  }

  private static Object[][] rows(Client client, String sql) {
    return ((Result.Rows)
            client.execute(FrontEnd.INSTANCE.parseLifting(sql, SqlModes.DEFAULT).request(), 0))
        .rows()
        .toArray(new Object[0][]);
  }
}
