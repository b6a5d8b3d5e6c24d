/** MySQL's lexical rules: comments, quoting, escapes and numbers. Internal. */
@NullMarked
package io.locksim.sql.token;

import org.jspecify.annotations.NullMarked;
