package io.locksim.engine.system;

import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.schema.ViewDef;
import io.locksim.engine.session.Session;
import io.locksim.engine.session.TableUse;
import java.util.List;

/** What a view reads. */
public final class ViewUses {
  private ViewUses() {}

  /** The view itself, and each table and view below it. Throws if one of them is gone. */
  public static List<MetadataKey> of(Session session, ViewDef view) {
    return new Relation.View(view)
        .asSource(session).binding().uses().stream().map(TableUse::key).toList();
  }
}
