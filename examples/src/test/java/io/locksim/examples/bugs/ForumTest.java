package io.locksim.examples.bugs;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import io.locksim.testing.Exploration;
import io.locksim.testing.Finding;
import io.locksim.testing.JdbcUrl;
import io.locksim.testing.LocksimTest;
import io.locksim.testing.TestDatabase;
import jakarta.persistence.EntityManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Hibernate through a pool. The pool needs a connection for each task. */
@LocksimTest(scripts = "bugs/forum.sql")
class ForumTest {
  private final HikariDataSource pool = new HikariDataSource();
  private EntityManagerFactory entities;

  @BeforeEach
  void start(@JdbcUrl String url) {
    pool.setJdbcUrl(url);
    pool.setMaximumPoolSize(2);
    entities = Entities.on(pool, Forum.Topic.class, Forum.Reply.class);
  }

  @AfterEach
  void stop() {
    entities.close();
    pool.close();
  }

  @Test
  void twoRepliesDeadlock(TestDatabase database) {
    Forum forum = new Forum(entities);
    Exploration exploration =
        database
            .explorer()
            .allow(Finding.Kind.ANOMALY) // the count of replies can also lose an update
            .task("alice", () -> forum.reply(1, "Yes"))
            .task("bob", () -> forum.reply(1, "No"))
            .explore();

    assertThat(Findings.expect(Finding.Kind.DEADLOCK, exploration).toString())
        .contains("the check of a foreign or unique key");
  }

  @Test
  void repliesUnderLockAreSafe(TestDatabase database) {
    Forum forum = new Forum(entities);
    database
        .explorer()
        .task("alice", () -> forum.replyUnderLock(1, "Yes"))
        .task("bob", () -> forum.replyUnderLock(1, "No"))
        .explore()
        .assertSafe();
  }
}
