SELECT p_category, s_nation, d_year, sum(lo_revenue - lo_supplycost)
FROM lineorder
JOIN customer ON lo_custkey = c_custkey
JOIN part ON lo_partkey = p_partkey
JOIN supplier ON lo_suppkey = s_suppkey
JOIN dates ON lo_orderdate = d_datekey
WHERE c_region = 'AMERICA'
  AND p_mfgr IN ('MFGR#1', 'MFGR#2')
  AND s_region = 'AMERICA'
  AND d_year IN (1997, 1998)
GROUP BY p_category, s_nation, d_year
