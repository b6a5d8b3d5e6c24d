package io.locksim.examples.spring;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import org.jspecify.annotations.Nullable;

/** A concert and its unsold seats. Each instance belongs to one transaction. */
@Entity
public class Concert {
  @Id long id;
  @Version @Nullable Long version;
  private int seats;

  protected Concert() {}

  public Concert(long id, int seats) {
    this.id = id;
    this.seats = seats;
  }

  public int seats() {
    return seats;
  }

  /** Returns false if it is sold out. */
  public boolean takeSeat() {
    if (seats == 0) return false;
    seats--;
    return true;
  }
}
