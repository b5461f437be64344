package org.quboid.driver.metadata;

import java.sql.Timestamp;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.olap4j.OlapException;
import org.olap4j.mdx.ParseTreeNode;
import org.olap4j.metadata.NamedList;
import org.olap4j.metadata.Property;
import org.olap4j.type.Type;
import org.quboid.cube.Calculation;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.cube.Numbers;
import org.quboid.driver.jdbc.Errors;
import org.quboid.mdx.eval.CalculatedMember;
import org.quboid.mdx.eval.Constant;
import org.quboid.mdx.function.MemberProperties;
import org.quboid.mdx.sets.VisualTotal;

/** A member. */
public sealed class MemberView extends PartView<Member> implements org.olap4j.metadata.Member
    permits MeasureView {
  /** DISPLAY_INFO has 16 bits for the number of children. */
  private static final int MOST_CHILDREN_DISPLAYED = 0xFFFF;

  private final int displayFlags;

  MemberView(CubeView cube, Member member, int displayFlags) {
    super(cube, member);
    this.displayFlags = displayFlags;
  }

  @Override
  public NamedList<MemberView> getChildMembers() throws OlapException {
    return cube().read(cube -> Views.of(childrenIn(cube), (Member child) -> cube.view(child)));
  }

  @Override
  public int getChildMemberCount() throws OlapException {
    if (isAll()) {
      // Clients ask this of every All member, and the level below may be large and unread.
      return model().level().below().map(Level::estimatedSize).orElse(0);
    }
    return cube().read(this::childrenIn).size();
  }

  /** A member that a refresh has removed has none. */
  private List<Member> childrenIn(CubeView cube) {
    Level level = cube.own(model().level());
    Optional<Member> member =
        level.equals(model().level()) || isCalculated()
            ? Optional.of(model())
            : level.withKey(model().key());
    return member.map(parent -> parent.children(locale())).orElse(List.of());
  }

  @Override
  public @Nullable MemberView getParentMember() {
    return model().parent().map(parent -> cube().view(parent)).orElse(null);
  }

  @Override
  public LevelView getLevel() {
    return cube().view(model().level());
  }

  @Override
  public HierarchyView getHierarchy() {
    return cube().view(model().hierarchy());
  }

  @Override
  public DimensionView getDimension() {
    return getLevel().getDimension();
  }

  @Override
  public Type getMemberType() {
    return switch (model().kind()) {
      case ALL -> Type.ALL;
      case REGULAR, UNASSIGNED -> Type.REGULAR;
      case MEASURE -> Type.MEASURE;
      case CALCULATED -> Type.FORMULA;
    };
  }

  @Override
  public boolean isAll() {
    return model().kind() == Member.Kind.ALL;
  }

  @Override
  public boolean isChildOrEqualTo(org.olap4j.metadata.Member other) {
    return equals(other)
        || Relatives.ancestors(model()).stream()
            .map(cube()::view)
            .anyMatch(above -> above.equals(other));
  }

  @Override
  public boolean isCalculated() {
    return model().kind() == Member.Kind.CALCULATED;
  }

  @Override
  public boolean isCalculatedInQuery() {
    return isCalculated() && configuredFormula().isEmpty();
  }

  /** Returns the formula as the configuration has it, if the member is from there. */
  public Optional<String> configuredFormula() {
    return model() instanceof CalculatedMember member
        ? Definitions.configured(member).map(Calculation::formula)
        : Optional.empty();
  }

  @Override
  public int getSolveOrder() {
    return model() instanceof CalculatedMember calculated ? calculated.formula().solveOrder() : -1;
  }

  @Override
  public @Nullable ParseTreeNode getExpression() {
    return model() instanceof CalculatedMember member
        ? Definitions.expression(member, cube())
        : null;
  }

  /** Returns the parent, its parent, and so on. */
  @Override
  public List<org.olap4j.metadata.Member> getAncestorMembers() {
    return Stream.<org.olap4j.metadata.Member>iterate(
            getParentMember(), Objects::nonNull, org.olap4j.metadata.Member::getParentMember)
        .toList();
  }

  @Override
  public @Nullable Object getPropertyValue(Property property) throws OlapException {
    if (property instanceof AttributeView attribute) {
      return attribute.valueOf(model());
    }
    Member member = model();
    if (property instanceof CommonProperty common && !common.appliesTo(member.level())) {
      return null;
    }
    return switch (property.getName()) {
      case "CATALOG_NAME", "SCHEMA_NAME" -> cube().getSchema().getName();
      case "CUBE_NAME" -> cube().getName();
      case "DIMENSION_UNIQUE_NAME" -> member.level().dimension().uniqueName();
      case "HIERARCHY_UNIQUE_NAME" -> member.hierarchy().uniqueName();
      case "LEVEL_UNIQUE_NAME" -> member.level().uniqueName();
      case "LEVEL_NUMBER", "DEPTH" -> getDepth();
      case "MEMBER_ORDINAL" -> getOrdinal();
      case "MEMBER_NAME", "NAME" -> getName();
      case "MEMBER_UNIQUE_NAME", "UNIQUE_NAME" -> getUniqueName();
      case "MEMBER_TYPE" -> memberTypeCode();
      case "MEMBER_CAPTION", "CAPTION", "VALUE" -> getCaption();
      case "MEMBER_VALUE" -> {
        Object value = MemberProperties.typedValue(member, locale());
        yield value instanceof LocalDateTime date ? Timestamp.valueOf(date) : value;
      }
      case "MEMBER_KEY", "KEY", "KEY0" -> member.key();
      case "CHILDREN_CARDINALITY" -> getChildMemberCount();
      case "PARENT_LEVEL" -> member.parent().map(parent -> parent.level().depth()).orElse(0);
      case "PARENT_UNIQUE_NAME" -> member.parent().map(Member::uniqueName).orElse(null);
      case "PARENT_COUNT" -> member.parents().size();
      case "DESCRIPTION" -> getDescription().isEmpty() ? null : getDescription();
      case "IRI" -> member.iri().isEmpty() ? null : member.iri();
      case "FORMAT_STRING" -> {
        Object format =
            member instanceof Measure measure
                ? measure.format()
                : fixedProperty(CalculatedMember.FORMAT_STRING);
        yield "".equals(format) ? null : format;
      }
      case "SOLVE_ORDER" -> isCalculated() ? Integer.valueOf(getSolveOrder()) : null;
      case "$visible" -> isVisible();
      case "IS_PLACEHOLDERMEMBER", "IS_DATAMEMBER" -> false;
      case "DISPLAY_INFO" ->
          displayFlags | Math.min(getChildMemberCount(), MOST_CHILDREN_DISPLAYED);
      default -> fixedProperty(property.getName().toUpperCase(Locale.ROOT));
    };
  }

  /** Returns a property of a calculated member, unless it depends on the cell. */
  private @Nullable Object fixedProperty(String name) {
    return model() instanceof CalculatedMember member
            && member.property(name).orElse(null) instanceof Constant constant
        ? constant.value()
        : null;
  }

  @SuppressWarnings("EnumOrdinal") // olap4j orders these constants by their codes in XMLA.
  private int memberTypeCode() {
    return getMemberType().ordinal();
  }

  @Override
  public @Nullable String getPropertyFormattedValue(Property property) throws OlapException {
    Object value = getPropertyValue(property);
    return value instanceof Number number ? Numbers.toText(number) : Objects.toString(value, null);
  }

  @Override
  public void setProperty(Property property, Object value) throws OlapException {
    throw Errors.notSupportedInOlap("Member.setProperty");
  }

  @Override
  public NamedList<Property> getProperties() {
    return getLevel().getProperties();
  }

  /** Numbers a hierarchy level by level, so that no level below this one has to be read. */
  @Override
  public int getOrdinal() {
    if (isCalculated()) {
      return model().hierarchy().levels().stream().mapToInt(Level::estimatedSize).sum();
    }
    Level level = model().level();
    int above =
        level.hierarchy().levels().stream()
            .limit(Math.max(0, getDepth()))
            .mapToInt(Level::estimatedSize)
            .sum();
    return above + level.position(VisualTotal.plain(model()), locale());
  }

  @Override
  public boolean isHidden() {
    return false;
  }

  @Override
  public int getDepth() {
    return model().level().depth();
  }

  @Override
  public org.olap4j.metadata.@Nullable Member getDataMember() {
    return null;
  }
}
