package org.quboid.foodmart;

import java.util.List;

/**
 * A hierarchy of FoodMart, and the columns that it comes from.
 *
 * @param tables follows FROM in SQL
 * @param tiers from the top down. The last is keyed by the column that the facts have too.
 */
record Tree(String dimension, String name, String tables, List<Tier> tiers) {
  /**
   * A level.
   *
   * @param key a column that tells its members apart, or empty if that takes their parents too
   */
  record Tier(String name, String label, String key, List<Field> fields) {}

  /** What an attribute's values are. */
  enum Kind {
    TEXT,
    NUMBER,
    FLAG,
    /** Resources, which can have an order of their own and stand for a missing value. */
    RANKED
  }

  /** An attribute. */
  record Field(String name, String column, Kind kind) {}

  /**
   * Weekly comes before Time, because the first hierarchy that has a member names and orders it.
   */
  static final List<Tree> ALL =
      List.of(
          new Tree(
              "Store",
              "Store",
              "\"store\"",
              List.of(
                  unique("storeCountry", "store_country"),
                  unique("storeState", "store_state"),
                  nested("storeCity", "store_city"),
                  keyed(
                      "store",
                      "store_name",
                      "store_id",
                      text("storeType", "store_type"),
                      text("manager", "store_manager"),
                      number("area", "store_sqft"),
                      number("groceryArea", "grocery_sqft"),
                      number("frozenArea", "frozen_sqft"),
                      number("meatArea", "meat_sqft"),
                      new Field("coffeeBar", "coffee_bar", Kind.FLAG),
                      text("street", "store_street_address"),
                      new Field("size", "store_sqft", Kind.RANKED)))),
          new Tree(
              "Time",
              "Weekly",
              "\"time_by_day\"",
              List.of(
                  unique("year", "the_year"),
                  nested("week", "week_of_year"),
                  keyed("day", "day_of_month", "time_id"))),
          new Tree(
              "Time",
              "Time",
              "\"time_by_day\"",
              List.of(
                  unique("year", "the_year"),
                  nested("quarter", "quarter"),
                  nested("month", "month_of_year"),
                  keyed("day", "day_of_month", "time_id"))),
          new Tree(
              "Product",
              "Product",
              "\"product\" JOIN \"product_class\" USING (\"product_class_id\")",
              List.of(
                  unique("family", "product_family"),
                  nested("department", "product_department"),
                  nested("category", "product_category"),
                  nested("subcategory", "product_subcategory"),
                  nested("brand", "brand_name"),
                  keyed("product", "product_name", "product_id"))),
          new Tree(
              "Promotions",
              "Promotions",
              "\"promotion\"",
              List.of(
                  unique("campaign", "promotion_name"),
                  keyed("promotion", "promotion_id", "promotion_id", text("media", "media_type")))),
          new Tree(
              "Customers",
              "Customers",
              "\"customer\"",
              List.of(
                  unique("country", "country"),
                  unique("state", "state_province"),
                  nested("city", "city"),
                  keyed(
                      "customer",
                      "fullname",
                      "customer_id",
                      text("gender", "gender"),
                      text("maritalStatus", "marital_status"),
                      text("education", "education"),
                      text("income", "yearly_income"),
                      new Field("incomeBand", "yearly_income", Kind.RANKED)))));

  /** Returns the levels that the facts name. */
  static List<Tier> bottoms() {
    return ALL.stream().map(tree -> tree.tiers().get(tree.tiers().size() - 1)).distinct().toList();
  }

  private static Tier unique(String name, String column) {
    return keyed(name, column, column);
  }

  private static Tier nested(String name, String column) {
    return keyed(name, column, "");
  }

  private static Tier keyed(String name, String label, String key, Field... fields) {
    return new Tier(name, label, key, List.of(fields));
  }

  private static Field text(String name, String column) {
    return new Field(name, column, Kind.TEXT);
  }

  private static Field number(String name, String column) {
    return new Field(name, column, Kind.NUMBER);
  }
}
