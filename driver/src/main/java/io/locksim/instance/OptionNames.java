package io.locksim.instance;

import io.locksim.engine.error.SqlError;
import java.util.List;
import java.util.Locale;

/**
 * Every option that a URL may have. The lists are words between spaces, which cost nothing to load.
 */
public final class OptionNames {
  private static final String HONOURED =
      " retain database init compat deadlockPolicy sessionVariables allowMultiQueries "
          + "connectionCollation connectionTimeZone continueBatchOnError createDatabaseIfNotExist "
          + "emptyStringsConvertToZero forceConnectionTimeZoneToSession jdbcCompliantTruncation "
          + "maxRows nullCatalogMeansCurrent nullDatabaseMeansCurrent preserveInstants "
          + "rewriteBatchedStatements sendFractionalSeconds sendFractionalSecondsForTime "
          + "serverTimezone tinyInt1isBit transformedBitIsBoolean treatMysqlDatetimeAsTimestamp "
          + "treatUtilDateAsTimestamp useAffectedRows yearIsDateType zeroDateTimeBehavior ";

  /**
   * Connector/J's options for accounts, the network, failover, caches and logging, and those that
   * it has dropped.
   */
  private static final String IGNORED =
      " allowLoadLocalInfile allowLoadLocalInfileInPath allowPublicKeyRetrieval "
          + "allowReplicaDownConnections allowSourceDownConnections allowUrlInLocalInfile "
          + "alwaysSendSetIsolation authenticationPlugins authenticationWebAuthnCallbackHandler "
          + "autoDeserialize autoGenerateTestcaseScript autoReconnect autoReconnectForPools "
          + "autoSlowLog blobSendChunkSize cacheCallableStmts cacheDefaultTimeZone cachePrepStmts "
          + "cacheResultSetMetadata cacheServerConfiguration callableStmtCacheSize "
          + "characterEncoding characterSetResults clientCertificateKeyStorePassword "
          + "clientCertificateKeyStoreType clientCertificateKeyStoreUrl clientInfoProvider "
          + "clobberStreamingResults connectionAttributes connectTimeout "
          + "defaultAuthenticationPlugin defaultFetchSize detectCustomCollations "
          + "disabledAuthenticationPlugins disconnectOnExpiredPasswords dnsSrv "
          + "dontTrackOpenResources dumpQueriesOnException elideSetAutoCommits "
          + "emulateUnsupportedPstmts enabledSSLCipherSuites enabledTLSProtocols "
          + "enablePacketDebug explainSlowQueries failOverReadOnly fallbackToSystemKeyStore "
          + "fallbackToSystemTrustStore fipsCompliantJsse gatherPerfMetrics "
          + "getProceduresReturnsFunctions ha.enableJMX ha.loadBalanceStrategy host "
          + "ignoreNonTxTables includeInnodbStatusInDeadlockExceptions "
          + "includeThreadDumpInDeadlockExceptions includeThreadNamesAsStatementComment "
          + "initialTimeout interactiveClient KeyManagerFactoryProvider keyStoreProvider "
          + "largeRowSizeThreshold ldapServerHostname loadBalanceAutoCommitStatementRegex "
          + "loadBalanceAutoCommitStatementThreshold loadBalanceBlocklistTimeout "
          + "loadBalanceConnectionGroup loadBalanceExceptionChecker "
          + "loadBalanceHostRemovalGracePeriod loadBalancePingTimeout "
          + "loadBalanceSQLExceptionSubclassFailover loadBalanceSQLStateFailover "
          + "loadBalanceValidateConnectionOnSwapServer localSocketAddress locatorFetchBufferSize "
          + "logger logSlowQueries logXaCommands maintainTimeStats maxAllowedPacket "
          + "maxByteArrayAsHex maxQuerySizeToLog maxReconnects metadataCacheSize "
          + "netTimeoutForStreamingResults noAccessToProcedureBodies nullNamePatternMatchesAll "
          + "ociConfigFile ociConfigProfile openTelemetry packetDebugBufferSize paranoid password "
          + "password1 password2 password3 passwordCharacterEncoding "
          + "pinGlobalTxToPhysicalConnection populateInsertRowWithDefaultValues port "
          + "prepStmtCacheSize prepStmtCacheSqlLimit profilerEventHandler profileSQL "
          + "queriesBeforeRetrySource queryInfoCacheFactory readFromSourceWhenNoReplicas "
          + "reconnectAtTxEnd replicationConnectionGroup reportMetricsIntervalMillis requireSSL "
          + "resourceId resultSetSizeThreshold retriesAllDown rollbackOnPooledClose "
          + "secondsBeforeRetrySource selfDestructOnPingMaxOperations "
          + "selfDestructOnPingSecondsLifetime serverAffinityOrder serverConfigCacheFactory "
          + "serverRSAPublicKeyFile slowQueryThresholdMillis slowQueryThresholdNanos "
          + "socketFactory socketTimeout socksProxyHost socksProxyPort socksProxyRemoteDns "
          + "sslContextProvider sslMode strictUpdates tcpKeepAlive tcpNoDelay tcpRcvBuf tcpSndBuf "
          + "tcpTrafficClass tlsCiphersuites tlsVersions traceProtocol trackSessionState "
          + "trustCertificateKeyStorePassword trustCertificateKeyStoreType "
          + "trustCertificateKeyStoreUrl trustManagerFactoryProvider useCompression useConfigs "
          + "useCursorFetch useHostsInPrivileges useInformationSchema "
          + "useJDBCCompliantTimezoneShift useLegacyDatetimeCode useLocalSessionState "
          + "useLocalTransactionState useNanosForElapsedTime useOnlyServerErrorMessages user "
          + "useReadAheadInput useServerPrepStmts useSSL useTimezone useUnbufferedInput "
          + "useUnicode useUsageAdvisor verifyServerCertificate ";

  /**
   * Connector/J's options that would change results in a way that locksim lacks, at their defaults.
   */
  private static final String ONLY_DEFAULT =
      " allowNanAndInf=false autoClosePStmtStreams=false blobsAreStrings=false "
          + "compensateOnDuplicateKeyUpdateCounts=false databaseTerm=CATALOG "
          + "dontCheckOnDuplicateKeyUpdateInSQL=false emulateLocators=false "
          + "enableEscapeProcessing=true enableQueryTimeouts=true functionsNeverReturnBlobs=false "
          + "generateSimpleParameterMetadata=false holdResultsOpenOverStatementClose=false "
          + "noDatetimeStringSync=false overrideSupportsIntegrityEnhancementFacility=false "
          + "padCharsWithSpace=false pedantic=false processEscapeCodesForPrepStmts=true "
          + "queryTimeoutKillsConnection=false readOnlyPropagatesToServer=true "
          + "scrollTolerantForwardOnly=false ultraDevHack=false useColumnNamesInFindColumn=false "
          + "useOldAliasMetadataBehavior=false useStreamLengthsInPrepStmts=true "
          + "connectionLifecycleInterceptors= queryInterceptors= exceptionInterceptors= "
          + "propertiesTransform= clobCharacterEncoding= customCharsetMapping= ";

  /** Not Connector/J's, but Hibernate hands its own {@code hibernate.connection.*} settings on. */
  private static final String FROM_FRAMEWORKS =
      " autocommit charSet CharSet handling_mode provider_disables_autocommit release_mode username ";

  private OptionNames() {}

  /** The options that have an effect. */
  public static List<String> honoured() {
    return words(HONOURED);
  }

  static void check(String name, String value) {
    if (name.indexOf(' ') >= 0) throw unknown(name);
    String word = " " + name + " ";
    if (HONOURED.contains(word) || IGNORED.contains(word) || FROM_FRAMEWORKS.contains(word)) return;
    int at = ONLY_DEFAULT.indexOf(" " + name + "=");
    if (at < 0) throw unknown(name);
    String only = ONLY_DEFAULT.substring(at + word.length(), ONLY_DEFAULT.indexOf(' ', at + 1));
    if (!only.equalsIgnoreCase(value))
      throw SqlError.unsupported("the option " + name + "=" + value);
  }

  private static SqlError unknown(String name) {
    String nearest = "";
    int least = Integer.MAX_VALUE;
    for (String word : words(HONOURED + IGNORED + ONLY_DEFAULT)) {
      String known = word.split("=", -1)[0];
      int distance = editDistance(name.toLowerCase(Locale.ROOT), known.toLowerCase(Locale.ROOT));
      if (distance < least) {
        least = distance;
        nearest = known;
      }
    }
    return UrlErrors.of(
        "Unknown option '" + name + "'; the nearest known one is '" + nearest + "'");
  }

  private static List<String> words(String list) {
    return List.of(list.strip().split(" +", -1));
  }

  private static int editDistance(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) row[j] = j;
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
