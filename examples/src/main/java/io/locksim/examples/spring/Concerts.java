package io.locksim.examples.spring;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

/** The table of concerts. */
public interface Concerts extends JpaRepository<Concert, Long> {
  /** Reads with FOR UPDATE. */
  @Lock(LockModeType.PESSIMISTIC_WRITE)
  Optional<Concert> findLockedById(long id);
}
