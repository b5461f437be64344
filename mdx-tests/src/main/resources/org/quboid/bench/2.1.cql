QUERY
$C1 := SLICE(SSB, customerDim);
$C2 := ROLLUP($C1, partsDim, category);
$C3 := DICE($C2, partsDim|category|categoryName = "MFGR#12");
$C4 := DRILLDOWN($C3, partsDim, brand);
$C5 := ROLLUP($C4, supplierDim, region);
$C6 := DICE($C5, supplierDim|region|regionName = "AMERICA");
$C7 := SLICE($C6, supplierDim);
$C8 := ROLLUP($C7, timeDim, year);
$C9 := SLICE($C8, Discount);
$C10 := SLICE($C9, Quantity);
$C11 := SLICE($C10, MEASURES(lo_quantity));
$C12 := SLICE($C11, MEASURES(lo_discount));
$C13 := SLICE($C12, MEASURES(lo_extendedprice));
$C14 := SLICE($C13, MEASURES(lo_supplycost));
$C15 := SLICE($C14, MEASURES(discounted));
$C16 := SLICE($C15, MEASURES(profit));
