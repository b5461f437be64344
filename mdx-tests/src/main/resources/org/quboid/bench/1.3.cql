QUERY
$C1 := DICE(SSB, lo_discount >= 5 AND lo_discount <= 7);
$C2 := DICE($C1, lo_quantity >= 26 AND lo_quantity <= 35);
$C3 := SLICE($C2, customerDim);
$C4 := SLICE($C3, partsDim);
$C5 := SLICE($C4, supplierDim);
$C6 := ROLLUP($C5, timeDim, week);
$C7 := DICE($C6, timeDim|week|yearweeknum = 19946);
$C8 := SLICE($C7, timeDim);
$C9 := SLICE($C8, Discount);
$C10 := SLICE($C9, Quantity);
$C11 := SLICE($C10, MEASURES(lo_quantity));
$C12 := SLICE($C11, MEASURES(lo_discount));
$C13 := SLICE($C12, MEASURES(lo_extendedprice));
$C14 := SLICE($C13, MEASURES(lo_revenue));
$C15 := SLICE($C14, MEASURES(lo_supplycost));
$C16 := SLICE($C15, MEASURES(profit));
