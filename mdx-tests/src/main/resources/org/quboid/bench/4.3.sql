SELECT p_brand1, s_city, d_year, sum(lo_revenue - lo_supplycost)
FROM lineorder
JOIN customer ON lo_custkey = c_custkey
JOIN part ON lo_partkey = p_partkey
JOIN supplier ON lo_suppkey = s_suppkey
JOIN dates ON lo_orderdate = d_datekey
WHERE c_region = 'AMERICA'
  AND p_category = 'MFGR#14'
  AND s_nation = 'UNITED STATES'
  AND d_year IN (1997, 1998)
GROUP BY p_brand1, s_city, d_year
