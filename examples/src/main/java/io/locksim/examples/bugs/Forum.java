package io.locksim.examples.bugs;

import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** Insert a child, then update its parent. */
public final class Forum {
  /** The parent, which counts its replies. */
  @Entity
  @Table(name = "topic")
  public static class Topic {
    @Id long id;
    int replies;
  }

  /** The child. */
  @Entity
  @Table(name = "reply")
  public static class Reply {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @Nullable Long id;

    long topic;
    String body = "";
  }

  private final EntityManagerFactory entities;

  public Forum(EntityManagerFactory entities) {
    this.entities = entities;
  }

  /**
   * The bug: the foreign key's check takes a shared lock on the topic. Two who hold that cannot
   * both go on to update it.
   */
  public void reply(long topic, String body) {
    entities.runInTransaction(manager -> addReply(manager, manager.find(Topic.class, topic), body));
  }

  /** The fix: lock the parent before the child is inserted. */
  public void replyUnderLock(long topic, String body) {
    entities.runInTransaction(
        manager ->
            addReply(
                manager, manager.find(Topic.class, topic, LockModeType.PESSIMISTIC_WRITE), body));
  }

  private static void addReply(EntityManager manager, Topic topic, String body) {
    Reply reply = new Reply();
    reply.topic = topic.id;
    reply.body = body;
    manager.persist(reply);
    topic.replies++;
  }
}
