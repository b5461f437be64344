package org.quboid.driver.metadata;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.olap4j.OlapException;
import org.olap4j.mdx.IdentifierSegment;
import org.olap4j.metadata.Member.TreeOp;
import org.olap4j.metadata.NamedList;
import org.olap4j.metadata.NamedSet;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.Attribute;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Literal;
import org.quboid.cube.Member;
import org.quboid.cube.Named;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;
import org.quboid.engine.Provenance;
import org.quboid.mdx.Lookup;
import org.quboid.mdx.Resolver;
import org.quboid.mdx.eval.CalculatedMember;

/** A cube, and the way to the views of its parts. */
public final class CubeView extends ElementView<Cube> implements org.olap4j.metadata.Cube {
  private static final int MOST_MEMBERS_SAMPLED = 1000;

  private final SchemaView schema;
  private final Edition edition;

  private final Optional<String> query;

  // olap4j's types compare a level's hierarchy and dimension by identity.
  private final Map<Dimension, DimensionView> dimensions = new ConcurrentHashMap<>();
  private final Map<Hierarchy, HierarchyView> hierarchies = new ConcurrentHashMap<>();

  CubeView(SchemaView schema, Edition edition, Cube cube, Optional<String> query) {
    super(cube);
    this.query = query;
    this.schema = schema;
    this.edition = edition;
  }

  @Override
  public CubeView cube() {
    return this;
  }

  /** Returns a view in which the members that a query calculates find their formulas. */
  public CubeView inQuery(String mdx) {
    return new CubeView(schema, edition, model(), Optional.of(mdx));
  }

  Optional<String> query() {
    return query;
  }

  Resolver resolver() {
    return edition.resolver(model());
  }

  /** Returns those of the configuration, measures too. */
  public List<MemberView> calculatedMembers() {
    return resolver().calculatedMembers().stream().map(member -> view(member)).toList();
  }

  /** Returns the members of one of this cube's levels, the calculated ones last. */
  List<MemberView> members(Level level) {
    List<Member> stored = level.members(locale());
    List<CalculatedMember> calculated = calculatedOn(level);
    return Views.indexed(
        stored.size() + calculated.size(),
        index ->
            view(
                index < stored.size() ? stored.get(index) : calculated.get(index - stored.size())));
  }

  List<CalculatedMember> calculatedOn(Level level) {
    return resolver().calculatedMembers().stream()
        .filter(member -> member.level().equals(level))
        .toList();
  }

  public List<NamedSetView> sets() {
    return model().namedSets().stream().map(set -> new NamedSetView(this, set)).toList();
  }

  DimensionView view(Dimension dimension) {
    return dimensions.computeIfAbsent(dimension, part -> new DimensionView(this, part));
  }

  public HierarchyView view(Hierarchy hierarchy) {
    return hierarchies.computeIfAbsent(hierarchy, part -> new HierarchyView(this, part));
  }

  LevelView view(Level level) {
    return new LevelView(this, level);
  }

  MemberView view(Member member) {
    return view(member, 0);
  }

  /** Returns a member as it stands on an axis, with the upper bits of its DISPLAY_INFO. */
  public MemberView view(Member member, int displayFlags) {
    return member.hierarchy().isMeasures()
        ? new MeasureView(this, member, displayFlags)
        : new MemberView(this, member, displayFlags);
  }

  public AttributeView view(Level level, Attribute attribute) {
    return new AttributeView(this, level, attribute);
  }

  /** Returns the dimensions, {@code [Measures]} first. */
  public List<DimensionView> dimensions() {
    return Stream.concat(Stream.of(model().measuresDimension()), model().dimensions().stream())
        .map(this::view)
        .toList();
  }

  public List<HierarchyView> hierarchies() {
    return dimensions().stream().flatMap(dimension -> dimension.hierarchies().stream()).toList();
  }

  public List<MeasureView> measures() {
    return Stream.<Member>concat(
            model().measures().stream(),
            resolver().calculatedMembers().stream()
                .filter(member -> member.hierarchy().isMeasures()))
        .map(measure -> new MeasureView(this, measure, 0))
        .toList();
  }

  /** Returns the member that the name leads to, and its relatives, in hierarchical order. */
  public List<MemberView> relatives(Set<TreeOp> operations, List<IdentifierSegment> name)
      throws OlapException {
    return readLatest(
        cube ->
            cube
                .resolver()
                .findCalculated(name)
                .or(() -> new Lookup(cube.model(), locale()).findMember(name))
                .stream()
                .flatMap(member -> Relatives.of(member, operations, locale()).stream())
                .map(cube::withAncestorsRead)
                .toList());
  }

  /** olap4j gives a member's parent no way to fail, so that must not need the store later. */
  private MemberView withAncestorsRead(Member member) {
    member.hierarchy().levels().subList(0, member.level().depth()).forEach(Level::read);
    return view(member);
  }

  /** Reads members from this cube as the latest edition has it, however old this view is. */
  <T> T readLatest(Function<CubeView, T> work) throws OlapException {
    return session()
        .read(
            () ->
                schema
                    .getCatalog()
                    .ask(QueryContext.unlimited(), latest -> work.apply(in(latest))));
  }

  /**
   * Reads members from this very edition while that is open, so that a cell set stays of a piece.
   */
  <T> T read(Function<CubeView, T> work) throws OlapException {
    return session()
        .read(() -> schema.getCatalog().shared().read(edition, open -> work.apply(in(open))));
  }

  private CubeView in(Edition other) {
    return other.equals(edition)
        ? this
        : schema.view(other, successor(model(), other.loaded().cubes().stream()));
  }

  /** Returns this cube's level for one that may be of an earlier edition. */
  Level own(Level level) {
    return level.dimension().cube().equals(model())
        ? level
        : successor(
            level, hierarchies().stream().flatMap(each -> each.model().everyLevel().stream()));
  }

  private static <T extends Named> T successor(T part, Stream<T> candidates) {
    return candidates
        .filter(candidate -> candidate.uniqueName().equals(part.uniqueName()))
        .findFirst()
        .orElseThrow(
            () ->
                QuboidException.invalid(
                    part.uniqueName() + " is gone since the catalog was refreshed."));
  }

  public Instant lastRead() {
    return edition.read();
  }

  public Provenance provenance() {
    return edition.loaded().provenance();
  }

  public String ownDescription() {
    return super.getDescription();
  }

  public List<String> warnings() {
    return model().warnings().stream().map(Warning::message).toList();
  }

  /** Ends with the cube's warnings, since a pivot client shows them in no other way. */
  @Override
  public String getDescription() {
    return Stream.concat(
            Stream.of(ownDescription()).filter(text -> !text.isEmpty()),
            warnings().stream().map(warning -> "Warning: " + warning))
        .collect(joining("\n"));
  }

  @Override
  public SchemaView getSchema() {
    return schema;
  }

  @Override
  public NamedList<org.olap4j.metadata.Dimension> getDimensions() {
    return Views.of(dimensions(), dimension -> dimension);
  }

  @Override
  public NamedList<org.olap4j.metadata.Hierarchy> getHierarchies() {
    return Views.of(hierarchies(), hierarchy -> hierarchy);
  }

  @Override
  public List<org.olap4j.metadata.Measure> getMeasures() {
    return Views.of(measures(), measure -> measure);
  }

  @Override
  public NamedList<NamedSet> getSets() {
    return Views.of(sets(), set -> set);
  }

  /** Returns the languages of the labels, but for those of members, which may be unread. */
  @Override
  public Collection<Locale> getSupportedLocales() {
    List<Named> parts = new ArrayList<>(List.of(model()));
    parts.addAll(model().dimensions());
    parts.addAll(model().hierarchies());
    model().hierarchies().forEach(hierarchy -> parts.addAll(hierarchy.levels()));
    parts.addAll(model().measures());
    // Code lists often have more languages than the schema that uses them.
    model().hierarchies().stream()
        .flatMap(hierarchy -> hierarchy.levels().stream())
        .filter(level -> !level.isRemote() && level.size() <= MOST_MEMBERS_SAMPLED)
        .forEach(level -> parts.addAll(level.members(locale())));
    return parts.stream()
        .flatMap(part -> part.identity().labels().all().stream())
        .map(Literal::language)
        .filter(language -> !language.isEmpty())
        .map(Locale::forLanguageTag)
        .distinct()
        .toList();
  }

  @Override
  public org.olap4j.metadata.@Nullable Member lookupMember(List<IdentifierSegment> name)
      throws OlapException {
    return relatives(Set.of(TreeOp.SELF), name).stream().findFirst().orElse(null);
  }

  @Override
  public List<org.olap4j.metadata.Member> lookupMembers(
      Set<TreeOp> operations, List<IdentifierSegment> name) throws OlapException {
    return List.copyOf(relatives(operations, name));
  }

  @Override
  public boolean isDrillThroughEnabled() {
    return true;
  }
}
