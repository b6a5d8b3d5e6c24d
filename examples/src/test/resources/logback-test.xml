<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <encoder>
      <pattern>%level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <!-- The examples provoke deadlocks, which the frameworks log as warnings. -->
  <root level="error">
    <appender-ref ref="console"/>
  </root>
</configuration>
