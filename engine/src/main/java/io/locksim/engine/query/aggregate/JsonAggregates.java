package io.locksim.engine.query.aggregate;

import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.error.SqlError;
final class JsonAggregates {
static Aggregate array(Evaluator e) { throw SqlError.unsupported("JSON_ARRAYAGG"); }
static Aggregate object(Evaluator k, Evaluator e) { throw SqlError.unsupported("JSON_OBJECTAGG"); }
}
