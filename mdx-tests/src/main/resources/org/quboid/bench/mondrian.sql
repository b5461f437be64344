-- Adds the columns by which mondrian.xml names members.
CREATE OR REPLACE TABLE dates AS SELECT *, 'year_' || d_year AS year_name,
  printf('month_%d-%02d', d_year, d_yearmonthnum % 100) AS month_name,
  d_year::VARCHAR AS year_caption, printf('%d-%02d', d_year, d_yearmonthnum % 100) AS month_caption,
  printf('week_%d-W%02d', d_year, d_weeknuminyear) AS week_name FROM dates;
CREATE MACRO named(kind, text) AS kind || '_' || replace(replace(text, 'MFGR#', ''), ' ', '_');
CREATE OR REPLACE TABLE customer AS SELECT *, named('region', c_region) AS region_name,
  named('nation', c_nation) AS nation_name, named('city', c_city) AS city_name FROM customer;
CREATE OR REPLACE TABLE supplier AS SELECT *, named('region', s_region) AS region_name,
  named('nation', s_nation) AS nation_name, named('city', s_city) AS city_name FROM supplier;
CREATE OR REPLACE TABLE part AS SELECT *, named('manufacturer', p_mfgr) AS manufacturer_name,
  named('category', p_category) AS category_name, named('brand', p_brand1) AS brand_name FROM part;
