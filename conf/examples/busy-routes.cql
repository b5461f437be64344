# The routes on which more than 20,000 applications were made in a year.
PREFIX asylum: <http://example.org/asylum/>;
PREFIX level: <http://example.org/asylum/level/>;
QUERY
$C1 := SLICE(asylum:Asylum, asylum:Sex);
$C2 := SLICE($C1, asylum:Age);
$C3 := SLICE($C2, asylum:ApplicationType);
$C4 := ROLLUP($C3, asylum:Time, level:Year);
$C5 := DICE($C4, asylum:Applications > 20000);
