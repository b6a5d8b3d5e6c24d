package io.locksim.engine.function;

import io.locksim.engine.error.FunctionErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.variable.SystemVariables;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Locale;
import java.util.zip.CRC32;
import javax.crypto.BadPaddingException;
import javax.crypto.Cipher;
import javax.crypto.IllegalBlockSizeException;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** Hashes, AES and random bytes. */
final class CryptoFunctions {
  static final FunctionFamily FAMILY = new FunctionFamily();

  private static final int BLOCK = 16;
  private static final int MOST_RANDOM_BYTES = 1024;

  static {
    FAMILY.define(
        "MD5",
        1,
        1,
        call ->
            Strings.generated(call, 32)
                .of(Operand.bytes(call.argument(0)), (session, bytes) -> digest("MD5", bytes)));
    FAMILY.define(
        "SHA SHA1",
        1,
        1,
        call ->
            Strings.generated(call, 40)
                .of(Operand.bytes(call.argument(0)), (session, bytes) -> digest("SHA-1", bytes)));
    FAMILY.define(
        "SHA2",
        2,
        2,
        call ->
            Strings.generated(call, 128)
                .of(
                    Operand.bytes(call.argument(0)),
                    Operand.integer(call.argument(1)),
                    CryptoFunctions::sha2));
    FAMILY.define(
        "CRC32",
        1,
        1,
        call ->
            Returns.always(SqlType.UNSIGNED_BIGINT)
                .of(Operand.bytes(call.argument(0)), (session, bytes) -> crc32(bytes)));
    FAMILY.define("AES_ENCRYPT", 2, 6, call -> aes(call, Cipher.ENCRYPT_MODE));
    FAMILY.define("AES_DECRYPT", 2, 6, call -> aes(call, Cipher.DECRYPT_MODE));
    FAMILY.define("RANDOM_BYTES", 1, 1, CryptoFunctions::randomBytes);
  }

  private CryptoFunctions() {}

  private static String digest(String algorithm, byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance(algorithm).digest(bytes));
    } catch (NoSuchAlgorithmException missing) {
      throw SqlError.unsupported(algorithm + " in this JVM");
    }
  }

  private static @Nullable String sha2(Session session, byte[] bytes, long bits) {
    if (bits == 0 || bits == 224 || bits == 256 || bits == 384 || bits == 512)
      return digest("SHA-" + (bits == 0 ? 256 : bits), bytes);
    session.warn(FunctionErrors.WRONG_PARAMETERS, "sha2");
    return null;
  }

  private static long crc32(byte[] bytes) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    return checksum.getValue();
  }

  private static Evaluator randomBytes(FunctionCall call) {
    call.markVolatile();
    SecureRandom random = new SecureRandom();
    return Returns.bytes(MOST_RANDOM_BYTES)
        .of(
            Operand.integer(call.argument(0)),
            (session, count) -> {
              if (count < 1 || count > MOST_RANDOM_BYTES)
                throw ValueErrors.RESULT_OUT_OF_RANGE.error("length", "random_bytes");
              byte[] bytes = new byte[count.intValue()];
              random.nextBytes(bytes);
              return bytes;
            });
  }

  private static Evaluator aes(FunctionCall call, int direction) {
    if (call.size() > 3) throw SqlError.unsupported("key derivation in " + call.name());
    String name = Functions.nameInMessages(call);
    Operand<byte[]> vectors = call.size() > 2 ? Operand.bytes(call.argument(2)) : null;
    Operand<byte[]> texts = Operand.bytes(call.argument(0));
    Operand<byte[]> keys = Operand.bytes(call.argument(1));
    return Evaluator.of(
        Returns.bytes(new Strings(call, Collation.BINARY).length(0) + BLOCK).type(),
        true,
        frame -> {
          byte[] text = texts.get(frame);
          byte[] key = keys.get(frame);
          if (text == null || key == null) return null;
          // As in aes-256-cbc.
          String[] mode =
              frame
                  .session
                  .get(SystemVariables.BLOCK_ENCRYPTION_MODE)
                  .toUpperCase(Locale.ROOT)
                  .split("-", -1);
          IvParameterSpec vector = null;
          if (!mode[2].equals("ECB")) {
            if (vectors == null) throw FunctionErrors.WRONG_ARGUMENT_COUNT.error(name);
            byte[] given = vectors.get(frame);
            if (given == null || given.length < BLOCK) throw FunctionErrors.SHORT_IV.error(name);
            vector = new IvParameterSpec(given, 0, BLOCK);
          } else if (vectors != null) {
            frame.session.warn(FunctionErrors.OPTION_IGNORED, "IV");
          }
          return crypt(
              direction, mode[2], fold(key, Integer.parseInt(mode[1]) / Byte.SIZE), vector, text);
        });
  }

  /** A key of any length becomes one of the cipher's by XOR of its pieces. */
  private static SecretKeySpec fold(byte[] key, int length) {
    byte[] folded = new byte[length];
    for (int i = 0; i < key.length; i++) folded[i % length] ^= key[i];
    return new SecretKeySpec(folded, "AES");
  }

  private static byte @Nullable [] crypt(
      int direction,
      String chaining,
      SecretKeySpec key,
      @Nullable IvParameterSpec vector,
      byte[] text) {
    boolean padded = chaining.equals("ECB") || chaining.equals("CBC");
    if (padded && direction == Cipher.DECRYPT_MODE && text.length == 0) return null;
    try {
      Cipher cipher =
          Cipher.getInstance("AES/" + chaining + (padded ? "/PKCS5Padding" : "/NoPadding"));
      cipher.init(direction, key, vector);
      return cipher.doFinal(text);
    } catch (BadPaddingException | IllegalBlockSizeException wrongKeyOrText) {
      return null;
    } catch (GeneralSecurityException missing) {
      throw SqlError.unsupported("AES in " + chaining + " mode");
    }
  }
}
