package io.locksim.instance;

import io.locksim.engine.Instance;
import io.locksim.engine.durable.DiskFolder;
import io.locksim.engine.durable.DurableStore;
import io.locksim.engine.error.StorageErrors;
import io.locksim.engine.schema.DatabaseDef;
import io.locksim.engine.session.Settings;
import io.locksim.engine.value.Collation;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.function.Consumer;

/** Opens the instances that live in folders. */
final class FileInstances {
  private FileInstances() {}

  /** The one path that all spellings of a folder lead to. The folder is made if it is not there. */
  static String realPath(String location) {
    try {
      return DiskFolder.prepare(Path.of(location)).toString();
    } catch (IOException | InvalidPathException failure) {
      throw StorageErrors.CANNOT_OPEN.error(location, failure);
    }
  }

  /** Recovers the folder's instance, or else makes one and keeps it once it has been set up. */
  static Instance open(String realPath, Settings settings, Consumer<Instance> setUp) {
    DurableStore store =
        DurableStore.open(new DiskFolder(Path.of(realPath)), settings, DurableStore.Pace.usual());
    Instance instance = new Instance(store.server());
    try {
      if (store.isNew()) {
        store
            .server()
            .changeCatalog(
                catalog -> catalog.with(new DatabaseDef(folderName(realPath), Collation.DEFAULT)));
        setUp.accept(instance);
        store.establish();
      }
      return instance;
    } catch (RuntimeException | Error failure) {
      instance.shutDown();
      throw failure;
    }
  }

  /** The database named as the folder is or, since a folder may be renamed, the only one. */
  static String firstDatabase(String realPath, Instance instance) {
    Collection<DatabaseDef> all = instance.server().catalog().databases();
    return all.size() == 1 ? all.iterator().next().name() : folderName(realPath);
  }

  static String folderName(String realPath) {
    return String.valueOf(Path.of(realPath).getFileName());
  }
}
