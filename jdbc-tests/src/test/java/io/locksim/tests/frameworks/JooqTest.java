package io.locksim.tests.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.tests.jdbc.EmptyDatabase;
import java.math.BigInteger;
import java.sql.SQLException;
import java.time.LocalDate;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

final class JooqTest {
  private static final Table<?> ITEM = DSL.table(DSL.name("item"));
  private static final Field<Long> ID =
      DSL.field(DSL.name("id"), SQLDataType.BIGINT.identity(true));
  private static final Field<String> NAME =
      DSL.field(DSL.name("name"), SQLDataType.VARCHAR(20).notNull());
  private static final Field<Integer> STOCK = DSL.field(DSL.name("stock"), SQLDataType.INTEGER);
  private static final Field<LocalDate> ADDED = DSL.field(DSL.name("added"), SQLDataType.LOCALDATE);

  @RegisterExtension final EmptyDatabase db = new EmptyDatabase();
  private DSLContext sql;

  @BeforeEach
  void createTable() throws SQLException {
    // jOOQ sends several statements at once to build a multiset.
    sql = DSL.using(db.open("allowMultiQueries=true"));
    sql.createTable(ITEM).columns(ID, NAME, STOCK, ADDED).primaryKey(ID).unique(NAME).execute();
    sql.insertInto(ITEM, NAME, STOCK, ADDED)
        .values("a", 1, LocalDate.of(2024, 5, 6))
        .values("b", 5, null)
        .execute();
  }

  @Test
  void findsTheDialectAndRunsItsSql() {
    assertThat(sql.dialect()).isEqualTo(SQLDialect.MYSQL);
    assertThat(sql.lastID()).isEqualTo(BigInteger.ONE);
    sql.transaction(
        inner ->
            inner
                .dsl()
                .insertInto(ITEM, NAME, STOCK)
                .values("a", 9)
                .onDuplicateKeyUpdate()
                .set(STOCK, DSL.excluded(STOCK))
                .execute());
    assertThat(
            sql.select(NAME, DSL.rank().over().orderBy(STOCK.desc()), DSL.localDateAdd(ADDED, 1))
                .from(ITEM)
                .orderBy(ADDED.nullsLast())
                .limit(1)
                .forUpdate()
                .skipLocked()
                .fetchSingle()
                .intoList())
        .containsExactly("a", 1, LocalDate.of(2024, 5, 7));
    assertThat(
            sql.select(DSL.multiset(DSL.select(NAME).from(ITEM)))
                .fetchSingle()
                .value1()
                .getValues(NAME))
        .containsExactlyInAnyOrder("a", "b");
  }

  @Test
  void readsTheSchema() {
    Table<?> item =
        sql.meta()
            .filterSchemas(schema -> schema.getName().equals(EmptyDatabase.NAME))
            .getTables("item")
            .get(0);
    assertThat(item.fields())
        .extracting(Field::getName)
        .containsExactly("id", "name", "stock", "added");
    assertThat(item.getPrimaryKey().getFields()).extracting(Field::getName).containsExactly("id");
  }
}
