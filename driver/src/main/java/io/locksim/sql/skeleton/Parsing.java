package io.locksim.sql.skeleton;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.model.Dml;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.From;
import io.locksim.engine.model.Query;
import java.util.List;
import net.sf.jsqlparser.parser.AbstractJSqlParser;
import net.sf.jsqlparser.parser.CCJSqlParser;
import net.sf.jsqlparser.parser.CCJSqlParserConstants;
import net.sf.jsqlparser.parser.ParseException;
import net.sf.jsqlparser.parser.StringProvider;
import net.sf.jsqlparser.parser.TokenMgrException;

/** Runs JSqlParser, on the caller's thread, and has its trees translated. */
final class Parsing {
  private interface Production<T> {
    T parse(CCJSqlParser parser) throws ParseException;
  }

  private final ExpressionTranslator expressions;
  private final ClauseTranslator clauses;

  Parsing(Masks masks) {
    expressions = new ExpressionTranslator(masks);
    clauses = new ClauseTranslator(masks, expressions);
  }

  Expr expression(String skeleton) {
    return expressions.translate(parse(skeleton, CCJSqlParser::Expression));
  }

  From tables(String skeleton) {
    return requireNonNull(
        clauses.from(parse("SELECT * FROM ".concat(skeleton), CCJSqlParser::PlainSelect)));
  }

  List<Query.SortKey> sortKeys(String skeleton) {
    return clauses.sortKeys(parse(skeleton, CCJSqlParser::OrderByElements));
  }

  Query.Select select(String skeleton, SelectAside aside) {
    return clauses.select(parse(skeleton, CCJSqlParser::PlainSelect), aside);
  }

  List<Dml.Assignment> assignments(String skeleton) {
    return clauses.assignments(parse(skeleton, CCJSqlParser::UpdateSets));
  }

  RowChange change(String skeleton) {
    return skeleton.startsWith("UPDATE")
        ? clauses.update(parse(skeleton, CCJSqlParser::Update))
        : clauses.delete(parse(skeleton, CCJSqlParser::Delete));
  }

  /** A skeleton is written only for valid MySQL, so a failure here is not the user's mistake. */
  private static <T> T parse(String skeleton, Production<T> production) {
    CCJSqlParser parser =
        new CCJSqlParser(new StringProvider(skeleton))
            .withDialect(AbstractJSqlParser.Dialect.MYSQL);
    try {
      T tree = production.parse(parser);
      // A production stops where it likes, and would leave the rest unread.
      if (parser.getToken(1).kind == CCJSqlParserConstants.EOF) return tree;
    } catch (ParseException | TokenMgrException unparsed) {
      throw new SqlError(
          SyntaxErrors.NOT_SUPPORTED, SyntaxErrors.NOT_SUPPORTED.message(form(skeleton)), unparsed);
    }
    throw SqlError.unsupported(form(skeleton));
  }

  private static String form(String skeleton) {
    return "the form ".concat(skeleton.substring(0, Math.min(skeleton.length() - 1, 200)));
  }
}
