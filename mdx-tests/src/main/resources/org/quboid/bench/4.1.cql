QUERY
$C1 := ROLLUP(SSB, customerDim, region);
$C2 := DICE($C1, customerDim|region|regionName = "AMERICA");
$C3 := DRILLDOWN($C2, customerDim, nation);
$C4 := ROLLUP($C3, partsDim, manufacturer);
$C5 := DICE($C4, partsDim|manufacturer|manufacturerName = "MFGR#1" OR partsDim|manufacturer|manufacturerName = "MFGR#2");
$C6 := SLICE($C5, partsDim);
$C7 := ROLLUP($C6, supplierDim, region);
$C8 := DICE($C7, supplierDim|region|regionName = "AMERICA");
$C9 := SLICE($C8, supplierDim);
$C10 := ROLLUP($C9, timeDim, year);
$C11 := SLICE($C10, Discount);
$C12 := SLICE($C11, Quantity);
$C13 := SLICE($C12, MEASURES(lo_quantity));
$C14 := SLICE($C13, MEASURES(lo_discount));
$C15 := SLICE($C14, MEASURES(lo_extendedprice));
$C16 := SLICE($C15, MEASURES(lo_revenue));
$C17 := SLICE($C16, MEASURES(lo_supplycost));
$C18 := SLICE($C17, MEASURES(discounted));
