package io.locksim.tests.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.tests.jdbc.EmptyDatabase;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.util.List;
import org.apache.ibatis.annotations.Insert;
import org.apache.ibatis.annotations.Options;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.ExecutorType;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactory;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

final class MyBatisTest {
  static final class Note {
    Long id;
    String body;
    LocalDateTime written;
    boolean pinned;
  }

  interface Notes {
    @Insert("INSERT INTO note (body, written, pinned) VALUES (#{body}, #{written}, #{pinned})")
    @Options(useGeneratedKeys = true, keyProperty = "id")
    void add(Note note);

    @Insert(
        "<script>INSERT INTO note (body) VALUES <foreach collection='list' item='n' separator=','>(#{n.body})</foreach></script>")
    @Options(useGeneratedKeys = true, keyProperty = "id")
    void addAll(List<Note> notes);

    @Select("SELECT * FROM note WHERE id = #{id} FOR UPDATE")
    Note lock(long id);
  }

  @RegisterExtension final EmptyDatabase db = new EmptyDatabase();

  @ParameterizedTest
  @EnumSource(ExecutorType.class)
  void keysAndMapping(ExecutorType executor) throws SQLException {
    db.execute(
        "CREATE TABLE note (id BIGINT AUTO_INCREMENT PRIMARY KEY, body TEXT, written DATETIME, pinned BOOLEAN)");
    Configuration configuration =
        new Configuration(new Environment("test", new JdbcTransactionFactory(), db.dataSource()));
    configuration.addMapper(Notes.class);
    SqlSessionFactory factory = new SqlSessionFactoryBuilder().build(configuration);
    Note first = new Note();
    first.body = "first";
    first.written = LocalDateTime.of(2024, 5, 6, 7, 8);
    first.pinned = true;
    List<Note> more = List.of(new Note(), new Note());
    try (SqlSession session = factory.openSession(executor)) {
      Notes notes = session.getMapper(Notes.class);
      notes.add(first);
      if (executor == ExecutorType.BATCH) more.forEach(notes::add);
      else notes.addAll(more);
      session.commit();
      assertThat(notes.lock(1)).usingRecursiveComparison().isEqualTo(first);
    }
    assertThat(more).extracting(note -> note.id).containsExactly(2L, 3L);
  }
}
