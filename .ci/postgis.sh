# Source this from bash as root, after `apt-get update`. It starts a throwaway PostGIS that listens only on a Unix socket
# in a temporary folder, names it in RINGWORK_TEST_POSTGIS, and defines `stop_postgis`, which removes it again.

postgis_bin=/usr/lib/postgresql/15/bin
postgis_folder=

# PostgreSQL refuses to run as root, and its user may not be able to enter the checkout.
as_postgres() {
  (cd "$postgis_folder" && runuser -u postgres -- "$@")
}

stop_postgis() {
  [[ -n "$postgis_folder" ]] || return 0
  if [[ -f "$postgis_folder/data/postmaster.pid" ]]; then
    as_postgres "$postgis_bin/pg_ctl" stop --silent --pgdata data --mode fast
  fi
  rm -rf -- "$postgis_folder"
  postgis_folder=
  unset RINGWORK_TEST_POSTGIS
}

if [[ "$(dpkg-query --show --showformat '${db:Status-Status}' postgresql-15-postgis-3 2>/dev/null)" != installed ]]; then
  DEBIAN_FRONTEND=noninteractive apt-get install --yes --quiet --no-install-recommends postgresql-15-postgis-3
fi

# Not under TMPDIR: the path of a socket must be short, and the postgres user must reach it.
postgis_folder=$(mktemp --directory /tmp/ringwork-postgis.XXXXXX)
chown postgres "$postgis_folder"

# Trusting every connection is safe here, since only root and postgres can enter the folder.
if as_postgres "$postgis_bin/initdb" --pgdata data --username ringwork --auth trust --encoding UTF8 --no-locale \
  --no-sync >/dev/null &&
  as_postgres "$postgis_bin/pg_ctl" start --silent --wait --pgdata data --log server.log \
    --options "-c listen_addresses='' -c unix_socket_directories=$postgis_folder -c port=5432 -c fsync=off" &&
  as_postgres "$postgis_bin/psql" --quiet --no-psqlrc --host "$postgis_folder" --port 5432 --username ringwork \
    --dbname postgres --command "CREATE EXTENSION postgis"; then
  export RINGWORK_TEST_POSTGIS="postgresql://ringwork@/postgres?host=$postgis_folder&port=5432"
else
  cat "$postgis_folder/server.log" >&2 || true
  stop_postgis
  return 1
fi
