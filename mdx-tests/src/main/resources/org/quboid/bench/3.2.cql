QUERY
$C1 := ROLLUP(SSB, customerDim, nation);
$C2 := DICE($C1, customerDim|nation|nationName = "UNITED STATES");
$C3 := DRILLDOWN($C2, customerDim, city);
$C4 := SLICE($C3, partsDim);
$C5 := ROLLUP($C4, supplierDim, nation);
$C6 := DICE($C5, supplierDim|nation|nationName = "UNITED STATES");
$C7 := DRILLDOWN($C6, supplierDim, city);
$C8 := ROLLUP($C7, timeDim, year);
$C9 := DICE($C8, timeDim|year|yearNum >= 1992 AND timeDim|year|yearNum <= 1997);
$C10 := SLICE($C9, Discount);
$C11 := SLICE($C10, Quantity);
$C12 := SLICE($C11, MEASURES(lo_quantity));
$C13 := SLICE($C12, MEASURES(lo_discount));
$C14 := SLICE($C13, MEASURES(lo_extendedprice));
$C15 := SLICE($C14, MEASURES(lo_supplycost));
$C16 := SLICE($C15, MEASURES(discounted));
$C17 := SLICE($C16, MEASURES(profit));
