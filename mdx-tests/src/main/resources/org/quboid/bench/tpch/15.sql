SELECT s_name, s_address, s_phone, sum(l_extendedprice * (1 - l_discount)) AS revenue
FROM lineitem JOIN supplier ON s_suppkey = l_suppkey
WHERE l_shipdate BETWEEN '1996-01-01' AND '1996-03-31'
GROUP BY s_name, s_address, s_phone QUALIFY revenue = max(revenue) OVER () ORDER BY 1
