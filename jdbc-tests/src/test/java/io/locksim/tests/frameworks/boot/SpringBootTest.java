package io.locksim.tests.frameworks.boot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.locksim.tests.jdbc.EmptyDatabase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.boot.Banner;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.orm.ObjectOptimisticLockingFailureException;

final class SpringBootTest {
  @SpringBootApplication
  @EnableJpaRepositories(considerNestedRepositories = true)
  static class Application {}

  @Entity(name = "Book")
  static class Book {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    @Version long version;
    String title;
  }

  interface Books extends JpaRepository<Book, Long> {
    List<Book> findByTitleContainingIgnoreCase(String part);

    /** Spring Data adds the order and derives the count with its own JSqlParser. */
    @NativeQuery("SELECT * FROM book b WHERE b.title <> :title")
    Page<Book> allBut(String title, Pageable page);
  }

  @RegisterExtension final EmptyDatabase db = new EmptyDatabase();

  @Test
  void dataJpaNeedsOnlyProperties() {
    try (ConfigurableApplicationContext context =
        new SpringApplicationBuilder(Application.class)
            .bannerMode(Banner.Mode.OFF)
            .properties(
                "spring.datasource.url=" + db.url(),
                "spring.datasource.driver-class-name=" + db.driverClassName(),
                "spring.jpa.hibernate.ddl-auto=create-drop")
            .run()) {
      Books books = context.getBean(Books.class);
      for (String title : List.of("Emma", "100% Proof", "Ulysses", "Dune")) {
        Book book = new Book();
        book.title = title;
        books.save(book);
      }
      assertThat(books.findByTitleContainingIgnoreCase("% p"))
          .extracting(book -> book.id)
          .containsExactly(2L);
      Page<Book> page = books.allBut("Emma", PageRequest.of(0, 2, Sort.by("title").descending()));
      assertThat(page).extracting(book -> book.title).containsExactly("Ulysses", "Dune");
      assertThat(page.getTotalElements()).isEqualTo(3);

      Book stale = books.findById(1L).orElseThrow();
      stale.title = "Persuasion";
      books.save(stale);
      assertThatThrownBy(() -> books.save(stale))
          .isInstanceOf(ObjectOptimisticLockingFailureException.class);
    }
  }
}
