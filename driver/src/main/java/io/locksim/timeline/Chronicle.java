package io.locksim.timeline;

import java.util.List;

/**
 * One scenario or schedule from start to end. The components of this record, and of those inside
 * it, are the fields of {@code run --json}.
 *
 * @param verdict how it ended, in sentences
 */
public record Chronicle(String name, List<String> connections, List<Beat> steps, String verdict) {}
