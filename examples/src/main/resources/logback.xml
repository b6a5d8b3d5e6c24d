<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <encoder>
      <pattern>%level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <!-- Explains each deadlock while innodb_print_all_deadlocks is on. -->
  <logger name="io.locksim.deadlocks" level="warn"/>
  <root level="error">
    <appender-ref ref="console"/>
  </root>
</configuration>
