/**
 * SQL scripts, as mysqldump writes them and as people save them. Internal.
 *
 * <p>A file's bytes are decoded as a whole, so that a bad one is found before anything runs. The
 * text is then cut into statements one at a time, as the {@code mysql} client does it, because a
 * statement may change {@code sql_mode} and with it where a later string ends.
 */
@NullMarked
package io.locksim.script;

import org.jspecify.annotations.NullMarked;
