package io.locksim.tests.frameworks;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.Lob;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** The entities of {@link HibernateTest}. */
final class Shop {
  static final List<Class<?>> ENTITIES =
      List.of(
          Customer.class,
          Purchase.class,
          Tag.class,
          Payment.class,
          CardPayment.class,
          CashPayment.class);

  private Shop() {}

  enum Status {
    OPEN,
    PAID
  }

  @Entity(name = "Customer")
  static class Customer {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    @Version int version;

    @Column(nullable = false, unique = true, length = 40)
    String name;

    boolean active = true;
    UUID token;
    Instant joined;
    LocalDate born;
    LocalTime wakes;
    Duration patience;
    double score;

    @Lob
    @Column(length = 100_000)
    String notes;

    @Lob byte[] photo;
    @ElementCollection Set<String> phones = new HashSet<>();

    @OneToMany(mappedBy = "customer", cascade = CascadeType.ALL, orphanRemoval = true)
    List<Purchase> purchases = new ArrayList<>();
  }

  @Entity(name = "Purchase")
  static class Purchase {
    @Id @GeneratedValue Long id;

    @ManyToOne(fetch = FetchType.LAZY)
    Customer customer;

    @Enumerated(EnumType.STRING)
    Status status = Status.OPEN;

    @Column(precision = 8, scale = 2)
    BigDecimal total;

    @ManyToMany(cascade = CascadeType.PERSIST)
    Set<Tag> tags = new HashSet<>();
  }

  @Entity(name = "Tag")
  static class Tag {
    @Id String label;
  }

  @Entity(name = "Payment")
  @Inheritance(strategy = InheritanceType.JOINED)
  abstract static class Payment {
    @Id
    @GeneratedValue(strategy = GenerationType.TABLE)
    Long id;

    int amount;
  }

  @Entity(name = "CardPayment")
  static class CardPayment extends Payment {
    String card;
  }

  @Entity(name = "CashPayment")
  static class CashPayment extends Payment {
    int tendered;
  }
}
