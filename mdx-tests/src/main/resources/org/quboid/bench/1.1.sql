SELECT sum(lo_extendedprice * lo_discount)
FROM lineorder
JOIN dates ON lo_orderdate = d_datekey
WHERE lo_discount BETWEEN 1 AND 3
  AND lo_quantity < 25
  AND d_year = 1993
