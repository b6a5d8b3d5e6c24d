<!-- For the Logback inside locksim-all.jar, which never reads an application's configuration. -->
<configuration>
  <appender name="console" class="io.locksim.shaded.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%level %logger: %msg%n</pattern>
    </encoder>
  </appender>
  <root level="warn">
    <appender-ref ref="console"/>
  </root>
</configuration>
