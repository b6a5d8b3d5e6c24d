/**
 * Keeps an instance in a folder. The data lives in the heap, as it does for any instance; the files
 * are read only when the folder is opened. {@code docs/storage.md} gives their bytes.
 *
 * <p><b>The log.</b> Each commit, and each change of definitions, is one record of the redo log. A
 * record holds whole rows and is written only at the commit, before anyone can see its changes, so
 * nothing on disk ever needs undoing. An instance is its records, replayed in order.
 *
 * <p><b>Checkpoints.</b> A log that only grew would take ever longer to replay. So from time to
 * time a new log file is begun, and everything is written to a checkpoint, which then replaces all
 * that came before that file:
 *
 * <pre>
 *   redo-7 ... | redo-8 ..........................................
 *              | scan the tables | force the log | rename | delete redo-7
 * </pre>
 *
 * <p>Writers go on during the scan, and it holds no snapshot, so it does not even keep purge back.
 * It reads each row as last committed at some moment after redo-8 began. That is enough: a row that
 * has changed since then is in redo-8, whose replay overwrites or deletes it whatever the scan saw.
 * The log is forced before the rename so that the checkpoint is never ahead of it.
 *
 * <p><b>Torn or damaged.</b> A crash may spoil whatever was not forced yet, in any order. Each
 * frame says how much of its file had been forced when it was written. If an intact frame vouches
 * in this way for a bad one, the file is damaged, and is refused. If none does, the bad frame is
 * the tail of a crash, and the log ends before its record.
 *
 * <p><b>The format is forever.</b> Constants of the schema's enums are stored by name, so renaming
 * one needs a new format version. The tests open a folder of version 1 that uses them.
 */
@NullMarked
package io.locksim.engine.durable;

import org.jspecify.annotations.NullMarked;
