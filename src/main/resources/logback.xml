<configuration>
  <!-- Standard output is kept for results. -->
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ssXXX} %-5level %logger{0}: %msg%n</pattern>
      <charset>UTF-8</charset>
    </encoder>
  </appender>
  <logger name="fdb.harvester" level="INFO"/>
  <!-- A failed start is reported once, in a sentence, by the command. -->
  <logger name="org.springframework.boot.SpringApplication" level="OFF"/>
  <logger name="org.springframework.boot.diagnostics" level="OFF"/>
  <logger name="org.springframework.context.annotation" level="ERROR"/>
  <logger name="org.springframework.boot.web.server.servlet.context" level="ERROR"/>
  <!-- So is a lost database, by the run. -->
  <logger name="org.springframework.transaction.support.TransactionTemplate" level="OFF"/>
  <!-- On a newer Java it advises another Lucene for vector search, which is not used. -->
  <logger name="org.apache.lucene.internal.vectorization" level="ERROR"/>
  <logger name="org.flywaydb" level="ERROR"/>
  <logger name="com.zaxxer.hikari" level="ERROR"/>
  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
