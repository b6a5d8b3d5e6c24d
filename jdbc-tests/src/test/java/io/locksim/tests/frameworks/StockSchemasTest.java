package io.locksim.tests.frameworks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.locksim.tests.jdbc.EmptyDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.quartz.Job;
import org.quartz.JobBuilder;
import org.quartz.JobExecutionContext;
import org.quartz.Scheduler;
import org.quartz.TriggerBuilder;
import org.quartz.impl.StdSchedulerFactory;
import org.quartz.utils.ConnectionProvider;
import org.quartz.utils.DBConnectionManager;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.configuration.support.MapJobRegistry;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.JobInstanceAlreadyCompleteException;
import org.springframework.batch.core.launch.support.TaskExecutorJobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.repository.support.JdbcJobRepositoryFactoryBean;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.support.ListItemReader;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;
import org.springframework.jdbc.support.JdbcTransactionManager;

/** The MySQL schemas that Quartz and Spring Batch ship, with a job run on each. */
public final class StockSchemasTest {
  private static final BlockingQueue<String> GREETINGS = new LinkedBlockingQueue<>();

  public static final class Greeter implements Job {
    @Override
    public void execute(JobExecutionContext context) {
      GREETINGS.add(context.getMergedJobDataMap().getString("greeting"));
    }
  }

  private record Connections(DataSource dataSource) implements ConnectionProvider {
    @Override
    public Connection getConnection() throws SQLException {
      return dataSource.getConnection();
    }

    @Override
    public void initialize() {}

    @Override
    public void shutdown() {}
  }

  @RegisterExtension final EmptyDatabase db = new EmptyDatabase();

  private void load(String script) throws SQLException {
    if (EmptyDatabase.isMysql()) {
      ResourceDatabasePopulator populator =
          new ResourceDatabasePopulator(new ClassPathResource(script));
      populator.setCommentPrefixes("#", "--");
      populator.execute(db.dataSource());
    } else {
      db.restartWith("init=classpath:" + script);
    }
  }

  @Test
  void quartz() throws Exception {
    load("org/quartz/impl/jdbcjobstore/tables_mysql_innodb.sql");
    DBConnectionManager.getInstance()
        .addConnectionProvider("test", new Connections(db.dataSource()));
    Properties properties = new Properties();
    properties.putAll(
        Map.of(
            "org.quartz.threadPool.threadCount",
            "1",
            "org.quartz.jobStore.class",
            "org.quartz.impl.jdbcjobstore.JobStoreTX",
            "org.quartz.jobStore.dataSource",
            "test",
            "org.quartz.jobStore.isClustered",
            "true"));
    Scheduler scheduler = new StdSchedulerFactory(properties).getScheduler();
    try {
      scheduler.scheduleJob(
          JobBuilder.newJob(Greeter.class)
              .withIdentity("greeter")
              .usingJobData("greeting", "hello")
              .storeDurably()
              .build(),
          TriggerBuilder.newTrigger().startNow().build());
      scheduler.start();
      assertThat(GREETINGS.take()).isEqualTo("hello");
    } finally {
      scheduler.shutdown(true);
    }
    assertThat(db.rows("SELECT job_name FROM QRTZ_JOB_DETAILS")).containsExactly("greeter");
  }

  @Test
  void springBatch() throws Exception {
    load("org/springframework/batch/core/schema-mysql.sql");
    db.execute("CREATE TABLE item (n INT PRIMARY KEY)");
    DataSource dataSource = db.dataSource();
    JdbcTransactionManager transactions = new JdbcTransactionManager(dataSource);
    JdbcJobRepositoryFactoryBean repositories = new JdbcJobRepositoryFactoryBean();
    repositories.setDataSource(dataSource);
    repositories.setTransactionManager(transactions);
    repositories.afterPropertiesSet();
    JobRepository repository = repositories.getObject();
    JdbcTemplate jdbc = new JdbcTemplate(dataSource);
    Step copy =
        new StepBuilder("copy", repository)
            .<Integer, Integer>chunk(2)
            .transactionManager(transactions)
            .reader(new ListItemReader<>(List.of(1, 2, 3, 4, 5)))
            .writer(chunk -> chunk.forEach(n -> jdbc.update("INSERT INTO item VALUES (?)", n)))
            .build();
    var job =
        new org.springframework.batch.core.job.builder.JobBuilder("import", repository)
            .start(copy)
            .build();
    TaskExecutorJobOperator operator = new TaskExecutorJobOperator();
    operator.setJobRepository(repository);
    operator.setJobRegistry(new MapJobRegistry());
    operator.afterPropertiesSet();
    JobParameters parameters =
        new JobParametersBuilder().addLocalDate("day", LocalDate.of(2024, 5, 6)).toJobParameters();

    assertThat(operator.start(job, parameters).getStatus()).isEqualTo(BatchStatus.COMPLETED);
    assertThat(db.rows("SELECT write_count, (SELECT SUM(n) FROM item) FROM BATCH_STEP_EXECUTION"))
        .containsExactly("5 15");
    assertThatThrownBy(() -> operator.start(job, parameters))
        .isInstanceOf(JobInstanceAlreadyCompleteException.class);
  }
}
