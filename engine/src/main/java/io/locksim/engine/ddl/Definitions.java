package io.locksim.engine.ddl;

import io.locksim.engine.bind.VirtualTable;
import io.locksim.engine.error.LockErrors;
import io.locksim.engine.model.Ddl;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.Session;
import io.locksim.engine.session.TransactionControl;

/** Runs DDL. */
public final class Definitions {
  private Definitions() {}

  /**
   * Runs a statement in a transaction of its own, unless it only makes or drops temporary tables.
   */
  public static Result run(
      Session session, Request request, Ddl statement, VirtualTable.Directory systemTables) {
    DdlContext context = new DdlContext(session, request, systemTables);
    TransactionControl transactions = session.transactions();
    if (isTemporary(statement)) {
      if (transactions.isReadOnly()) throw LockErrors.READ_ONLY_TRANSACTION.error();
      return dispatch(context, statement);
    }
    transactions.commit();
    try {
      session.tables().announceWrite();
      Result result = dispatch(context, statement);
      transactions.commit();
      return result;
    } finally {
      transactions
          .rollback(); // frees the locks of a statement that failed, even with autocommit off
    }
  }

  /**
   * The definition that a CREATE TABLE without a query gives. Nothing is locked or published, and
   * the parents of its foreign keys are not looked at.
   */
  public static TableDef define(
      Session session, Ddl.CreateTable create, VirtualTable.Directory systemTables) {
    DdlContext context = new DdlContext(session, Request.of(create, ""), systemTables);
    return TableCreation.draft(context, create).build();
  }

  private static boolean isTemporary(Ddl statement) {
    return (statement instanceof Ddl.CreateTable create && create.temporary())
        || (statement instanceof Ddl.CreateTableLike like && like.temporary())
        || (statement instanceof Ddl.DropTables drop && drop.temporary());
  }

  private static Result dispatch(DdlContext context, Ddl statement) {
    if (statement instanceof Ddl.CreateTable create) return TableCreation.create(context, create);
    if (statement instanceof Ddl.AlterTable alter) return TableAlteration.run(context, alter);
    if (statement instanceof Ddl.CreateDatabase create) return Databases.create(context, create);
    if (statement instanceof Ddl.AlterDatabase alter) return Databases.alter(context, alter);
    if (statement instanceof Ddl.DropDatabase drop) return Databases.drop(context, drop);
    if (statement instanceof Ddl.CreateTableLike like) TableCreation.createLike(context, like);
    else if (statement instanceof Ddl.DropTables drop) TableRemoval.drop(context, drop);
    else if (statement instanceof Ddl.Truncate truncate)
      TableRemoval.truncate(context, truncate.table());
    else if (statement instanceof Ddl.RenameTables rename) Renaming.run(context, rename.renames());
    else if (statement instanceof Ddl.CreateView create) Views.create(context, create);
    else Views.drop(context, (Ddl.DropViews) statement);
    return Result.OK;
  }
}
