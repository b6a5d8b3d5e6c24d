/**
 * B+trees of pages in memory. A tree orders records and knows nothing of versions or locks.
 *
 * <p><b>Shape.</b> Leaves hold the records and are chained from left to right. Beside each record
 * lies a 64-bit prefix of its key, which settles most comparisons without touching the record.
 * Where keys start alike, a leaf takes its prefixes from after what its two borders share.
 *
 * <p><b>Latches.</b> The tree and each page have a {@link io.locksim.engine.btree.Latch}.
 *
 * <ol>
 *   <li>A descent takes no latch above the leaf. It reads each page's version stamp, and starts
 *       again if the page changed before the next one was reached.
 *   <li>A read holds S on its leaf, and a write that fits its leaf holds X.
 *   <li>A split or merge holds SX on the tree, so there is one at a time, and X on just the pages
 *       that change. Only a new root needs X on the tree.
 *   <li>Leaves are latched from left to right, and before their parents.
 *   <li>An insert holds X on the leaf of the record that will follow it, too. So whoever has
 *       reached a record and latches its leaf knows that the gap before it stays as it is. This is
 *       what lets a gap check and a write be one step, even at the edge of a page.
 * </ol>
 */
@NullMarked
package io.locksim.engine.btree;

import org.jspecify.annotations.NullMarked;
