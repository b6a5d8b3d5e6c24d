package io.locksim.engine.query.window;

import io.locksim.engine.expr.Frame;
import io.locksim.engine.query.stage.RowOrder;
import io.locksim.engine.query.stage.RowSlots;
import java.util.List;

/** The rows of one partition of a window, in its order and numbered from 0. For one thread. */
final class Partition {
  private final Frame frame;
  private final RowSlots slots;
  private final List<Windows.Row> rows;
  private final WindowFrame.Edge start;
  private final WindowFrame.Edge end;

  /** Rows that the window's order does not tell apart are peers. By row, its group of them. */
  private final int[] peerGroups;

  /** By group of peers, its first row. */
  private final int[] groupStarts;

  Partition(
      Frame frame, RowSlots slots, List<Windows.Row> rows, RowOrder order, WindowFrame extent) {
    this.frame = frame;
    this.slots = slots;
    this.rows = rows;
    start = extent.start();
    end = extent.end();
    peerGroups = new int[rows.size()];
    groupStarts = new int[rows.size() + 1];
    int group = 0;
    for (int row = 1; row < rows.size(); row++) {
      if (order.compare(rows.get(row - 1).keys, rows.get(row).keys) != 0)
        groupStarts[++group] = row;
      peerGroups[row] = group;
    }
    groupStarts[group + 1] = rows.size();
  }

  int size() {
    return rows.size();
  }

  /** The frame, with a row made current in it. */
  Frame at(int row) {
    frame.session.actor().step();
    slots.restore(rows.get(row).saved, frame);
    return frame;
  }

  int peerGroup(int row) {
    return peerGroups[row];
  }

  int peersStart(int row) {
    return groupStarts[peerGroups[row]];
  }

  /** Like each end here, the first row beyond. */
  int peersEnd(int row) {
    return groupStarts[peerGroups[row] + 1];
  }

  int frameStart(int row) {
    return start.locate(this, row);
  }

  int frameEnd(int row) {
    return end.locate(this, row);
  }
}
