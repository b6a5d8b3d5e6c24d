package io.locksim.engine.error;

/** Errors in the columns, indexes and options of a table. */
public final class DefinitionErrors {
  public static final ErrorCode BAD_COLUMN_SPECIFIER =
      new ErrorCode(1063, "42000", "Incorrect column specifier for column '%s'");
  public static final ErrorCode INVALID_DEFAULT =
      new ErrorCode(1067, "42000", "Invalid default value for '%s'");
  public static final ErrorCode TOO_MANY_KEYS =
      new ErrorCode(1069, "42000", "Too many keys specified; max %s keys allowed");
  public static final ErrorCode TOO_MANY_KEY_PARTS =
      new ErrorCode(1070, "42000", "Too many key parts specified; max %s parts allowed");
  public static final ErrorCode KEY_TOO_LONG =
      new ErrorCode(1071, "42000", "Specified key was too long; max key length is %s bytes");
  public static final ErrorCode BLOB_IN_KEY =
      new ErrorCode(
          1073,
          "42000",
          "BLOB column '%s' can't be used in key specification with the used table type");
  public static final ErrorCode COLUMN_TOO_LONG =
      new ErrorCode(
          1074,
          "42000",
          "Column length too big for column '%s' (max = %s); use BLOB or TEXT instead");
  public static final ErrorCode BAD_AUTO_KEY =
      new ErrorCode(
          1075,
          "42000",
          "Incorrect table definition; there can be only one auto column and it must be defined as a key");
  public static final ErrorCode BAD_PREFIX =
      new ErrorCode(
          1089,
          "HY000",
          "Incorrect prefix key; the used key part isn't a string, the used length is longer than the key part, or the storage engine doesn't support unique prefix keys");
  public static final ErrorCode SET_TOO_BIG =
      new ErrorCode(1097, "HY000", "Too many strings for column %s and SET");
  public static final ErrorCode BLOB_DEFAULT =
      new ErrorCode(
          1101, "42000", "BLOB, TEXT, GEOMETRY or JSON column '%s' can't have a default value");
  public static final ErrorCode NO_COLUMNS =
      new ErrorCode(1113, "42000", "A table must have at least 1 column");
  public static final ErrorCode TOO_MANY_COLUMNS = new ErrorCode(1117, "42000", "Too many columns");
  public static final ErrorCode ROW_TOO_LARGE =
      new ErrorCode(
          1118,
          "42000",
          "Row size too large. The maximum row size for the used table type, not counting BLOBs, is 65535. This includes storage overhead, check the manual. You have to change some columns to TEXT or BLOBs");
  public static final ErrorCode RECORD_TOO_LARGE =
      new ErrorCode(
          1118,
          "42000",
          "Row size too large (> 8126). Changing some columns to TEXT or BLOB %smay help. In current row format, BLOB prefix of %s bytes is stored inline.");
  public static final ErrorCode ENGINE_LACKS_BLOBS =
      new ErrorCode(1163, "42000", "The used table type doesn't support BLOB/TEXT columns");
  public static final ErrorCode ENGINE_LACKS_AUTO_INCREMENT =
      new ErrorCode(1164, "42000", "The used table type doesn't support AUTO_INCREMENT columns");
  public static final ErrorCode CANNOT_INDEX =
      new ErrorCode(1167, "42000", "The used storage engine can't index column '%s'");
  public static final ErrorCode BLOB_KEY_NEEDS_LENGTH =
      new ErrorCode(
          1170, "42000", "BLOB/TEXT column '%s' used in key specification without a key length");
  public static final ErrorCode NULL_IN_PRIMARY_KEY =
      new ErrorCode(
          1171,
          "42000",
          "All parts of a PRIMARY KEY must be NOT NULL; if you need NULL in a key, use UNIQUE instead");
  public static final ErrorCode ENGINE_LACKS =
      new ErrorCode(1178, "42000", "The storage engine for the table doesn't support %s");
  public static final ErrorCode TYPE_CONVERTED =
      new ErrorCode(1246, "HY000", "Converting column '%s' from %s to %s");
  public static final ErrorCode COLLATION_MISMATCH =
      new ErrorCode(1253, "42000", "COLLATION '%s' is not valid for CHARACTER SET '%s'");
  public static final ErrorCode DUPLICATE_LABEL =
      new ErrorCode(1291, "HY000", "Column '%s' has duplicated value '%s' in %s");
  public static final ErrorCode INVALID_ON_UPDATE =
      new ErrorCode(1294, "HY000", "Invalid ON UPDATE clause for '%s' column");
  public static final ErrorCode ILLEGAL_LABEL =
      new ErrorCode(1367, "22007", "Illegal set '%s' value found during parsing");
  public static final ErrorCode EMPTY_PREFIX =
      new ErrorCode(1391, "HY000", "Key part '%s' length cannot be 0");
  public static final ErrorCode SCALE_TOO_BIG =
      new ErrorCode(1425, "42000", "Too big scale %s specified for column '%s'. Maximum is %s.");
  public static final ErrorCode PRECISION_TOO_BIG =
      new ErrorCode(1426, "42000", "Too-big precision %s specified for '%s'. Maximum is %s.");
  public static final ErrorCode SCALE_OVER_PRECISION =
      new ErrorCode(
          1427,
          "42000",
          "For float(M,D), double(M,D) or decimal(M,D), M must be >= D (column '%s').");
  public static final ErrorCode WIDTH_TOO_BIG =
      new ErrorCode(1439, "42000", "Display width out of range for column '%s' (max = %s)");
  public static final ErrorCode TABLE_COMMENT_TOO_LONG =
      new ErrorCode(1628, "HY000", "Comment for table '%s' is too long (max = %s)");
  public static final ErrorCode COLUMN_COMMENT_TOO_LONG =
      new ErrorCode(1629, "HY000", "Comment for field '%s' is too long (max = %s)");
  public static final ErrorCode DEPRECATED =
      new ErrorCode(1681, "HY000", "%s is deprecated and will be removed in a future release.");
  public static final ErrorCode INDEX_COMMENT_TOO_LONG =
      new ErrorCode(1688, "HY000", "Comment for index '%s' is too long (max = %s)");
  public static final ErrorCode BAD_YEAR_WIDTH =
      new ErrorCode(1818, "HY000", "Invalid display width. Use YEAR instead.");
  public static final ErrorCode DUPLICATE_INDEX =
      new ErrorCode(
          1831,
          "HY000",
          "Duplicate index '%s' defined on the table '%s.%s'. This is deprecated and will be disallowed in a future release.");
  public static final ErrorCode INVALID_SIZE =
      new ErrorCode(3013, "HY000", "Invalid size for column '%s'.");
  public static final ErrorCode GENERATED_FORBIDDEN =
      new ErrorCode(
          3102, "HY000", "Expression of generated column '%s' contains a disallowed function.");
  public static final ErrorCode NOT_FOR_GENERATED =
      new ErrorCode(3106, "HY000", "'%s' is not supported for generated columns.");
  public static final ErrorCode GENERATED_ORDER =
      new ErrorCode(
          3107,
          "HY000",
          "Generated column can refer only to generated columns defined prior to it.");
  public static final ErrorCode GENERATED_AUTO_INCREMENT =
      new ErrorCode(3109, "HY000", "Generated column '%s' cannot refer to auto-increment column.");
  public static final ErrorCode JSON_IN_KEY =
      new ErrorCode(
          3152,
          "42000",
          "JSON column '%s' supports indexing only via generated columns on a specified JSON path.");
  public static final ErrorCode LABEL_TOO_LONG =
      new ErrorCode(3505, "HY000", "Too long enumeration/set value for column %s.");
  public static final ErrorCode INVISIBLE_PRIMARY_KEY =
      new ErrorCode(3522, "HY000", "A primary key index cannot be invisible");
  public static final ErrorCode FUNCTIONAL_JSON =
      new ErrorCode(
          3753,
          "42000",
          "Cannot create a functional index on a function that returns a JSON or GEOMETRY value.");
  public static final ErrorCode FUNCTIONAL_AUTO_INCREMENT =
      new ErrorCode(
          3754, "HY000", "Functional index '%s' cannot refer to an auto-increment column.");
  public static final ErrorCode FUNCTIONAL_PRIMARY_KEY =
      new ErrorCode(3756, "HY000", "The primary key cannot be a functional index");
  public static final ErrorCode FUNCTIONAL_BLOB =
      new ErrorCode(
          3757,
          "HY000",
          "Cannot create a functional index on an expression that returns a BLOB or TEXT. Please consider using CAST.");
  public static final ErrorCode FUNCTIONAL_FORBIDDEN =
      new ErrorCode(
          3758, "HY000", "Expression of functional index '%s' contains a disallowed function.");
  public static final ErrorCode FUNCTIONAL_ON_COLUMN =
      new ErrorCode(
          3762,
          "HY000",
          "Functional index on a column is not supported. Consider using a regular index instead.");
  public static final ErrorCode GENERATED_FUNCTION =
      new ErrorCode(
          3763, "HY000", "Expression of generated column '%s' contains a disallowed function: %s.");
  public static final ErrorCode DEFAULT_ORDER =
      new ErrorCode(
          3767,
          "HY000",
          "Default value expression of column '%s' cannot refer to a column defined after it if that column is a generated column or has an expression as default value.");
  public static final ErrorCode DEFAULT_AUTO_INCREMENT =
      new ErrorCode(
          3768,
          "HY000",
          "Default value expression of column '%s' cannot refer to an auto-increment column.");
  public static final ErrorCode DEFAULT_FORBIDDEN =
      new ErrorCode(
          3769, "HY000", "Default value expression of column '%s' contains a disallowed function.");
  public static final ErrorCode DEFAULT_FUNCTION =
      new ErrorCode(
          3770,
          "HY000",
          "Default value expression of column '%s' contains a disallowed function: %s.");
  public static final ErrorCode DEFAULT_VARIABLE =
      new ErrorCode(
          3772,
          "HY000",
          "Default value expression of column '%s' cannot refer user or system variables.");
  public static final ErrorCode NO_VISIBLE_COLUMN =
      new ErrorCode(4028, "HY000", "A table must have at least one visible column.");

  public static final ErrorCode AGGREGATE_MISPLACED =
      new ErrorCode(1111, "HY000", "Invalid use of group function");
  public static final ErrorCode ENGINE_LACKS_OPTION =
      new ErrorCode(
          1478, "HY000", "Table storage engine '%s' does not support the create option '%s'");
  public static final ErrorCode ZEROFILL_DEPRECATED =
      new ErrorCode(
          1681,
          "HY000",
          "The ZEROFILL attribute is deprecated and will be removed in a future release. Use the LPAD function to zero-pad numbers, or store the formatted numbers in a CHAR column.");
  public static final ErrorCode NO_HASH_INDEX =
      new ErrorCode(
          3502,
          "HY000",
          "This storage engine does not support the HASH index algorithm, storage engine default was used instead.");

  public static final ErrorCode REPLACED =
      new ErrorCode(
          1287,
          "HY000",
          "'%s' is deprecated and will be removed in a future release. Please use %s instead");
  public static final ErrorCode UNSIGNED_DEPRECATED =
      new ErrorCode(
          1681,
          "HY000",
          "UNSIGNED for decimal and floating point data types is deprecated and support for it will be removed in a future release.");
  public static final ErrorCode UTF8_ALIAS =
      new ErrorCode(
          3719,
          "HY000",
          "'utf8' is currently an alias for the character set UTF8MB3, but will be an alias for UTF8MB4 in a future release. Please consider using UTF8MB4 in order to be unambiguous.");
  public static final ErrorCode NATIONAL_DEPRECATED =
      new ErrorCode(
          3720,
          "HY000",
          "NATIONAL/NCHAR/NVARCHAR implies the character set UTF8MB3, which will be replaced by UTF8MB4 in a future release. Please consider using CHAR(x) CHARACTER SET UTF8MB4 in order to be unambiguous.");
  public static final ErrorCode PRIMARY_KEY_REQUIRED =
      new ErrorCode(
          3750,
          "HY000",
          "Unable to create or change a table without a primary key, when the system variable 'sql_require_primary_key' is set. Add a primary key to the table or unset this variable to avoid this message. Note that tables without a primary key can cause performance problems in row-based replication, so please consult your DBA before changing this setting.");
  public static final ErrorCode UTF8_COLLATION =
      new ErrorCode(
          3778,
          "HY000",
          "'%s' is a collation of the deprecated character set UTF8MB3. Please consider using UTF8MB4 with an appropriate collation instead.");

  private DefinitionErrors() {}
}
