package io.locksim.examples.spring;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** Sells one ticket in each way. */
@SpringBootApplication(proxyBeanMethods = false)
public class TicketApplication {
  protected TicketApplication() {}

  public static void main(String[] args) {
    try (ConfigurableApplicationContext context =
        SpringApplication.run(TicketApplication.class, args)) {
      Concerts concerts = context.getBean(Concerts.class);
      BoxOffice boxOffice = context.getBean(BoxOffice.class);
      concerts.save(new Concert(1, 100));
      boxOffice.sellOptimistically(1);
      boxOffice.sellPessimistically(1);
      System.out.println("seats left: " + concerts.findById(1L).orElseThrow().seats());
    }
  }
}
