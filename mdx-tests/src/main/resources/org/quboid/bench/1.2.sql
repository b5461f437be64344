SELECT sum(lo_extendedprice * lo_discount)
FROM lineorder
JOIN dates ON lo_orderdate = d_datekey
WHERE lo_discount BETWEEN 4 AND 6
  AND lo_quantity BETWEEN 26 AND 35
  AND d_yearmonthnum = 199401
