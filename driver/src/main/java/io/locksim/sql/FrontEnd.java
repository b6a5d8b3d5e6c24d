package io.locksim.sql;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.model.Command;
import io.locksim.engine.model.Control;
import io.locksim.engine.model.Ddl;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Parser;
import io.locksim.engine.session.Warning;
import io.locksim.engine.value.SqlModes;
import io.locksim.sql.read.StatementReader;
import io.locksim.sql.token.Lexer;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokenizer;
import io.locksim.sql.token.Tokens;
import io.locksim.sql.translate.Translator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses statements, through caches that the JVM shares. Thread-safe. */
public final class FrontEnd implements Parser {
  public static final FrontEnd INSTANCE = new FrontEnd();

  /**
   * What all texts of one shape have in common.
   *
   * @param lifted the literals of the shape that are parameters; nobody changes it
   * @param command null if some literal is not, since then each value of it has a command of its
   *     own
   */
  private record Template(BitSet lifted, @Nullable Command command, List<Warning> warnings) {}

  private final TextCache<ParsedSql> byText = new TextCache<>();
  private final TextCache<Template> byShape = new TextCache<>();
  private final TextCache<Command> byShapeAndLiterals = new TextCache<>();

  FrontEnd() {}

  /**
   * For text that is likely to be run again as it is. Connector/J pastes values into the text, so a
   * mark may stand wherever a literal can, as in {@code IS ?} or {@code '%' ? '%'}. A text that
   * cannot be parsed with its marks is parsed at each run, with their values.
   */
  public ParsedSql prepare(String sql, SqlModes modes) {
    ParsedSql parsed = byText.get(sql);
    if (parsed != null && parsed.isFor(modes)) return parsed;
    parsed = parseOrPutOff(sql, modes);
    byText.put(sql, parsed);
    return parsed;
  }

  /** For text that is likely to come again only with other literals. */
  public ParsedSql parseLifting(String sql, SqlModes modes) {
    Shape shape = new Shape(sql, modes);
    Template template = byShape.get(shape.key());
    if (template != null) {
      Command command =
          template.command() != null
              ? template.command()
              : byShapeAndLiterals.get(shape.keyWithLiterals(template.lifted()));
      if (command != null) return shape.parsedAs(command, template.lifted(), template.warnings());
    }
    return parseAndKeep(sql, modes, shape);
  }

  /** The statements of a text that may have several, without their semicolons. */
  public List<String> split(String sql, SqlModes modes) {
    List<String> statements = new ArrayList<>();
    Lexer lexer = new Lexer(sql, modes);
    int start = 0;
    Token.Kind kind;
    do {
      kind = lexer.next();
      if (kind != Token.Kind.END && (kind != Token.Kind.SYMBOL || sql.charAt(lexer.start()) != ';'))
        continue;
      String statement = sql.substring(start, lexer.start()).strip();
      if (!statement.isEmpty()) statements.add(statement);
      start = lexer.end();
    } while (kind != Token.Kind.END);
    return statements;
  }

  @Override
  public Command parse(String sql, SqlModes modes) {
    Tokens tokens = tokensOf(sql, modes);
    return read(sql, tokens, new Translator(tokens, modes), false);
  }

  @Override
  public Command parseStored(String sql, SqlModes modes) {
    Tokens tokens = tokensOf(sql, modes);
    return read(sql, tokens, Translator.ofStoredText(tokens, modes), false);
  }

  @Override
  public Expr parseExpression(String sql, SqlModes modes) {
    Tokens tokens = tokensOf(sql, modes);
    Translator translator = new Translator(tokens, modes);
    Expr expr = translator.expression();
    translator.finish();
    return expr;
  }

  @Override
  public int parameterCount(String sql, SqlModes modes) {
    return new Shape(sql, modes).markCount();
  }

  private ParsedSql parseOrPutOff(String sql, SqlModes modes) {
    try {
      ParsedSql parsed = parseLifting(sql, modes);
      // A definition keeps its text, in which a mark would mean nothing.
      if (parsed.parameterCount() == 0 || !(parsed.command() instanceof Ddl)) return parsed;
    } catch (SqlError error) {
      if (parameterCount(sql, modes) == 0) throw error;
    }
    return ParsedSql.putOff(sql, modes, parameterCount(sql, modes));
  }

  private ParsedSql parseAndKeep(String sql, SqlModes modes, Shape shape) {
    Tokens tokens = tokensOf(sql, modes);
    Translator translator = new Translator(tokens, modes);
    Command command = read(sql, tokens, translator, true);
    BitSet lifted = new BitSet();
    for (int i = 0; i < shape.literalCount(); i++)
      lifted.set(i, translator.isLifted(shape.literalStart(i)));
    boolean all = lifted.cardinality() == shape.literalCount();
    byShape.put(shape.key(), new Template(lifted, all ? command : null, translator.warnings()));
    if (!all) byShapeAndLiterals.put(shape.keyWithLiterals(lifted), command);
    return shape.parsedAs(command, lifted, translator.warnings());
  }

  private static Command read(String sql, Tokens tokens, Translator translator, boolean lift) {
    if (tokens.atEnd()) {
      if (sql.replace(';', ' ').isBlank()) throw SyntaxErrors.EMPTY_QUERY.error();
      return new Control.Do(List.of()); // only comments
    }
    try {
      Command command =
          lift && Translator.handles(tokens.peek())
              ? translator.statementWithLiteralsLifted()
              : StatementReader.read(tokens, translator);
      tokens.accept(";");
      translator.finish();
      return command;
    } catch (StackOverflowError overflow) {
      // Nesting is limited, but the caller may have had little stack left.
      throw SyntaxErrors.TOO_DEEP.error();
    }
  }

  private static Tokens tokensOf(String sql, SqlModes modes) {
    List<Token> tokens = Tokenizer.tokenize(sql, modes);
    while (tokens.size() > 1 && tokens.get(tokens.size() - 2).is(";"))
      tokens.remove(tokens.size() - 2);
    return new Tokens(sql, tokens);
  }
}
