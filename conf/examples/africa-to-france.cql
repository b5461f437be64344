# Applications of African citizens in France in 2013, by citizenship and sex.
$C1 := ROLLUP(Asylum, Time, Year);
$C2 := ROLLUP($C1, Citizenship, Continent);
$C3 := DICE($C2, Citizenship|Continent|Name = "Africa");
$C4 := DICE($C3, Destination|Country|Name = "France" AND Time|Year|YearNumber = 2013);
$C5 := DRILLDOWN($C4, Citizenship, Country);
$C6 := SLICE(SLICE(SLICE($C5, Destination), Age), ApplicationType);
