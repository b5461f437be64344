SELECT sum(lo_extendedprice * lo_discount)
FROM lineorder
JOIN dates ON lo_orderdate = d_datekey
WHERE lo_discount BETWEEN 5 AND 7
  AND lo_quantity BETWEEN 26 AND 35
  AND d_year = 1994 AND d_weeknuminyear = 6
