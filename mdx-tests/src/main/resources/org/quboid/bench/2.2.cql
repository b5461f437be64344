QUERY
$C1 := SLICE(SSB, customerDim);
$C2 := ROLLUP($C1, partsDim, brand);
$C3 := DICE($C2, partsDim|brand|brandName >= "MFGR#2221" AND partsDim|brand|brandName <= "MFGR#2228");
$C4 := ROLLUP($C3, supplierDim, region);
$C5 := DICE($C4, supplierDim|region|regionName = "ASIA");
$C6 := SLICE($C5, supplierDim);
$C7 := ROLLUP($C6, timeDim, year);
$C8 := SLICE($C7, Discount);
$C9 := SLICE($C8, Quantity);
$C10 := SLICE($C9, MEASURES(lo_quantity));
$C11 := SLICE($C10, MEASURES(lo_discount));
$C12 := SLICE($C11, MEASURES(lo_extendedprice));
$C13 := SLICE($C12, MEASURES(lo_supplycost));
$C14 := SLICE($C13, MEASURES(discounted));
$C15 := SLICE($C14, MEASURES(profit));
