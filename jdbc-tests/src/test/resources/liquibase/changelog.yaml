databaseChangeLog:
  - changeSet:
      id: tables
      author: tests
      changes:
        - createTable:
            tableName: account
            remarks: who owns what
            columns:
              - column: {name: id, type: bigint, autoIncrement: true, constraints: {primaryKey: true}}
              - column: {name: owner, type: varchar(50), constraints: {nullable: false, unique: true}}
              - column: {name: active, type: boolean, defaultValueBoolean: true}
              - column: {name: created, type: datetime, defaultValueComputed: CURRENT_TIMESTAMP}
        - createTable:
            tableName: entry
            columns:
              - column: {name: id, type: bigint, constraints: {primaryKey: true}}
              - column: {name: account_id, type: bigint}
        - createIndex: {tableName: entry, indexName: by_account, columns: [column: {name: account_id}]}
        - addForeignKeyConstraint:
            constraintName: fk_account
            baseTableName: entry
            baseColumnNames: account_id
            referencedTableName: account
            referencedColumnNames: id
            onDelete: CASCADE
        - insert: {tableName: account, columns: [column: {name: owner, value: a}]}
  - changeSet:
      id: changes
      author: tests
      preConditions:
        - tableExists: {tableName: account}
        - columnExists: {tableName: account, columnName: owner}
        - indexExists: {tableName: entry, indexName: by_account}
        - primaryKeyExists: {tableName: entry}
        - foreignKeyConstraintExists: {foreignKeyTableName: entry, foreignKeyName: fk_account}
        - dbms: {type: mysql}
      changes:
        - addColumn: {tableName: account, columns: [column: {name: balance, type: "decimal(12,2)", valueNumeric: 10}]}
        - renameColumn: {tableName: account, oldColumnName: owner, newColumnName: holder, columnDataType: varchar(80)}
        - addNotNullConstraint: {tableName: account, columnName: balance, columnDataType: "decimal(12,2)"}
        - createView: {viewName: holders, selectQuery: SELECT holder FROM account}
