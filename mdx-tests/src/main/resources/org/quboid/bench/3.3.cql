QUERY
$C1 := ROLLUP(SSB, customerDim, city);
$C2 := DICE($C1, customerDim|city|cityName = "UNITED KI1" OR customerDim|city|cityName = "UNITED KI5");
$C3 := SLICE($C2, partsDim);
$C4 := ROLLUP($C3, supplierDim, city);
$C5 := DICE($C4, supplierDim|city|cityName = "UNITED KI1" OR supplierDim|city|cityName = "UNITED KI5");
$C6 := ROLLUP($C5, timeDim, year);
$C7 := DICE($C6, timeDim|year|yearNum >= 1992 AND timeDim|year|yearNum <= 1997);
$C8 := SLICE($C7, Discount);
$C9 := SLICE($C8, Quantity);
$C10 := SLICE($C9, MEASURES(lo_quantity));
$C11 := SLICE($C10, MEASURES(lo_discount));
$C12 := SLICE($C11, MEASURES(lo_extendedprice));
$C13 := SLICE($C12, MEASURES(lo_supplycost));
$C14 := SLICE($C13, MEASURES(discounted));
$C15 := SLICE($C14, MEASURES(profit));
