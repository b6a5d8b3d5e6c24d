package io.locksim.examples.spring;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Two ways never to sell a seat twice. */
@Service
@Transactional
public class BoxOffice {
  private final Concerts concerts;

  public BoxOffice(Concerts concerts) {
    this.concerts = concerts;
  }

  /** Reads without a lock. The commit fails if someone else has sold a seat since. */
  public boolean sellOptimistically(long concert) {
    return concerts.findById(concert).orElseThrow().takeSeat();
  }

  /** Locks the row first, so that other buyers wait their turn. */
  public boolean sellPessimistically(long concert) {
    return concerts.findLockedById(concert).orElseThrow().takeSeat();
  }
}
